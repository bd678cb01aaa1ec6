using System.Text;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Input.Csv;
using static System.FormattableString;

namespace HxPlugins.Host.Tests.Input;

/// <summary>Which rows only sum up others. The statistics here are LINQ's, or worked out by hand.</summary>
public class SummaryTests
{
    private const string Header = "run,Re,f\n", Runs = "A,1000,0.0371\nB,2000,0.0252\nC,3000,0.0203\nD,5000,0.0152\nE,8000,0.0118\n";

    [Fact]
    public void Summaries_of_digits_that_were_not_exported_are_found()
    {
        var random = new Random(1);
        Func<double[], double>[] statistics = [Enumerable.Average, Deviation, Enumerable.Sum, Enumerable.Min, Enumerable.Max];
        string[] labels = ["Average", "Std dev", "Total", "Min", "Max"];
        for (int table = 0; table < 300; table++)
        {
            double[] re = [.. Enumerable.Range(0, random.Next(3, 30)).Select(_ => 500 + (8500 * random.NextDouble())).Order()];
            double[] f = Array.ConvertAll(re, each => 1.67 * Math.Pow(each, -0.55) * (0.97 + (0.06 * random.NextDouble())));
            IEnumerable<string> rows = re.Select((_, i) => Row(table % 2 == 0 ? Invariant($"T{i}") : $"{(char)('A' + i)}a", re[i], f[i]));
            IEnumerable<string> summaries = Enumerable.Range(0, 5).Where(i => i == 0 || random.Next(2) == 0)
                .Select(i => Row(labels[i], statistics[i](re), statistics[i](f)));
            string text = Header + string.Concat(rows.Concat(summaries));
            Assert.True(Tables.Read(text).Rows.Count == re.Length, text);
        }

        static string Row(string name, double re, double f) => Invariant($"{name},{re:0},{f:0.0000}\n");
        static double Deviation(double[] x) => Math.Sqrt(x.Sum(each => Math.Pow(each - x.Average(), 2)) / (x.Length - 1));
    }

    [Theory]
    [InlineData("Average,3800,0.02192")]
    [InlineData("Average,,0.022")]
    [InlineData(",3800,0.0219")]
    [InlineData("Total,19000,0.1096")]
    public void A_summary_is_skipped_and_is_kept_where_the_note_says(string row)
    {
        Tables below = Tables.Read(Header + Runs + row);
        Assert.Equal(5, below.Rows.Count);
        Assert.Contains("line 7 (a summary of other rows; to keep such a row, move it above them)", below.Notes);
        Assert.Equal(6, Tables.Read($"{Header}{row}\n{Runs}").Rows.Count);
    }

    [Theory]
    [InlineData(Runs + "Average,3800,0.0222", 7)]
    [InlineData(Runs + "Average,3830,0.0222\nF,9000,0.0111", 7)]
    [InlineData("T1,1000,0.0371\nT2,2000,0.0252\nAverage,1700,0.05", 4)]
    public void A_near_miss_is_read_with_a_note(string rows, int line)
    {
        Tables table = Tables.Read(Header + rows);
        Assert.Equal(rows.Split('\n').Length, table.Rows.Count);
        Assert.Contains($"line {line}: read as data", table.Notes);
    }

    [Theory]
    [InlineData("1000,0.0371\n1004,0.0367\n1008,0.0369\n1004,0.0369\n2000,0.0252\n3000,0.0203")]
    [InlineData("1000,0.0371\n2000,0.0252\n3000,0.0203\n2000,0.0252")]
    [InlineData("1000,10.3\n2000,15.8\n3000,20.3\n1000,10.3\n2000,15.8\n3000,20.3")]
    public void A_repeated_run_is_read_without_a_word(string rows)
    {
        Tables table = Tables.Read($"Re,f\n{rows}");
        Assert.Equal((rows.Split('\n').Length, ""), (table.Rows.Count, table.Notes));
    }

    [Fact]
    public void A_steady_log_loses_no_row()
    {
        var random = new Random(2);
        for (int table = 0; table < 200; table++)
        {
            IEnumerable<string> rows =
                Enumerable.Range(0, 40).Select(i => Invariant($"R{i},{random.Next(2000, 2010)},0.0{random.Next(250, 256)}\n"));
            Assert.Equal(40, Tables.Read(Header + string.Concat(rows)).Rows.Count);
        }
    }

    [Fact]
    public void A_total_is_found_under_any_number_of_measurements()
    {
        int[] re = [.. Enumerable.Range(1000, 25_000)];
        string rows = string.Concat(re.Select(each => Invariant($"{each},{each},{each % 89 + 10}e-3\n")));
        Tables table = Tables.Read(Header + rows + Invariant($"Total,{re.Sum()},{re.Sum(each => each % 89 + 10)}e-3"));
        Assert.Equal(re.Length, table.Rows.Count);
    }

    [Theory]
    [InlineData("load,re,pr\n10%,500,0.7\n25%,900,0.7\n50%,1500,0.7\n75%,2000,0.7\n100%,2600,0.7", "")]
    [InlineData("case,re,pr\nlow,500,0.7\nhigh,1500,0.7\naverage,1000,0.7\n5 min,700,0.7", "")]
    [InlineData("re\n1000\n2000\n3000\n6000\n1000\n6000", "")]
    [InlineData("re,pr\n500,1\n1500,1\n500,7\n1500,7\n1000,4", "")]
    [InlineData("type,re,pr\ncorner,1013,2.17\ncorner,3051,2.17\ncorner,1013,6.43\ncorner,3051,6.43\ncentre,2032,4.30", "line 6: read")]
    [InlineData("case,re,pr\n1,500,0.7\n2,1000,0.7\n3,2000,0.7\n4,2500,0.7\ndesign,1500,0.7", "line 6: read")]
    [InlineData("case,re\n1,1000\n2,2000\n3,4000\nall,7000", "line 5: read")]
    public void No_operating_point_is_taken_for_a_summary(string text, string note)
    {
        (CsvFile file, string notes) = Points(text);
        Assert.Equal(text.Count('\n'), file.RowCount);
        Assert.True(note == "" ? !notes.Contains("read as data") : notes.Contains(note), notes);
    }

    [Fact]
    public void A_mean_that_nobody_would_choose_is_no_point() =>
        Assert.Equal(3, Points("case,re,pr\n1,500,0.71\n2,1000,4.3\n3,2000,7.02\nmean,1166.7,4.01").File.RowCount);

    private static (CsvFile File, string Notes) Points(string text)
    {
        NumberParameter[] wanted = [new("re", Dimension.None, ""), new("pr", Dimension.None, "")];
        var file = new CsvFile(new TableSource(TextFile.FromBytes("data", Encoding.UTF8.GetBytes(text))), wanted);
        var context = new InputContext();
        file.Note(context);
        return (file, string.Concat(context.Notes));
    }
}

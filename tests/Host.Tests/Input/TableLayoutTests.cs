namespace HxPlugins.Host.Tests.Input;

/// <summary>Tables in the layouts of the tools that write them. Every line is data, a header or units, or is named in a note.</summary>
public class TableLayoutTests
{
    private const string Two = "re=600 f=0.08 j=0.02; re=1200 f=0.06 j=0.015";
    private const string Fin = "re=600 f=0.08 h=0.004";
    private const string Apart = "re=600 f=0.08; re=700 j=0.02; re=1200 f=0.06";

    [Theory]
    [InlineData("Re x 10^-3,f,StPr^2/3\n0.6,0.08,0.02\n1.2,0.06,0.015", "as re (its numbers times 1000)")]
    [InlineData("N_R \u00D7 10\u207B\u00B3,4f,St\u00B7Pr^(2/3)\n0.6,0.32,0.02\n1.2,0.24,0.015", "'4f' as f (its numbers times 0.25)")]
    [InlineData("Re (x10^3),100 f,j*1e3\n0.6,8,20\n1.2,6,15", "'100 f' as f")]
    [InlineData("Re [-],f (meas.),j_exp\n600,0.08,0.02\n1200,0.06,0.015", "'j_exp' as j")]
    [InlineData("Reynolds number (Re),Darcy friction factor f,Colburn j-factor\n600,0.32,0.02\n1200,0.24,0.015", "as j")]
    [InlineData(",Darcy,\nRe,f,j\n600,0.32,0.02\n1200,0.24,0.015\nTotal,,", "line 5 (text")]
    [InlineData("Re,f (model),f (exp),j\n600,1,0.08,0.02\n1200,1,0.06,0.015", "skipped the column f (model)")]
    [InlineData("Re,Re_err,f,j\n600,6,0.08,0.02\n1200,12,0.06,0.015", "skipped the column Re_err")]
    [InlineData("% Version,6\n% Re,f,j\n600,0.08,0.02\n1200,0.06,0.015", "skipped line 1 (commented out)")]
    [InlineData("| Re | f | j |\n|---|---|---|\n| 600 | 0.08 | 0.02 |\n| 1200 | 0.06 | 0.015 |", "skipped line 2")]
    [InlineData("Re,f,j\n600,0.08,0.02\n\nj,Re,f\n0.015,1200,0.06", "")]
    [InlineData("# Re f j\n600 0.08 0.02\n# j Re f\n0.015 1200 0.06", "")]
    [InlineData("Fin 7\nRe,f,j\n600,0.08,0.02\nRe,f,j\n1200,0.06,0.015\n\nPrinted on Monday", "skipped lines 1 and 7 (text")]
    [InlineData(",Re,f,j\n0,600,0.08,0.02\n1,1200,0.06,0.015\nmin,600,0.06,0.015\n50%,900,0.07,0.0175\nstd,424,0.014,0.0035",
        "4 to 6 (a sum")]
    [InlineData("no,Re,f,j\n1,600,0.08,0.02\n#2,900,7,7\n3,1200,0.06,0.015", "line 3 (commented out)")]
    [InlineData("no,Re,f,j\n#1,600,0.08,0.02\n#2,1200,0.06,0.015", "skipped the column no")]
    [InlineData("load,Re,f,j\nmin,600,0.08,0.02\nmax,1200,0.06,0.015", "skipped the column load")]
    [InlineData("Re,f,j\n600,0.08,0.02\n900,,\n1200,0.06,0.015", "line 3: skipped, for there is no value")]
    [InlineData("stamp Re f j\n2025-01-31 08:00:00 600 0.08 0.02\n1/31/2025 8:01:00 PM 1200 0.06 0.015", "skipped the column stamp")]
    [InlineData("date time Re f j\n2025-01-31 08:00 600 0.08 0.02\n2025-01-31 08:01 1200 0.06 0.015", "columns date and time")]
    [InlineData("X\tRe\tf\tj\n0\t600\t0.08\t0.02\n\t\nSamples\t1\t1\t1\n***End***\nX\tRe\tf\tj\n0\t1200\t0.06\t0.015", "lines 4 and 5")]
    public void These_are_one_table(string text, string note) => Reads(Two, text, note);

    [Theory]
    [InlineData("-,-,mm\nRe,f,finHeight\n600,0.08,4", "line 1: read as the units")]
    [InlineData("Y_Unit_Label\t\t\tmm\nX0\t0\t0\t0\n***End***\nX_Value\tRe\tf\tfinHeight\n0\t600\t0.08\t4", "lines 2 and 3")]
    [InlineData("Units,-,-,mm\nRe,f,finHeight\n600,0.08,4", "line 1: read as the units")]
    [InlineData("\"fin height\n(mm)\",Re,f\n4,600,0.08", "")]
    [InlineData("TOA5,rig\nTIMESTAMP,Re,f,finHeight\nTS,,,\"mm\"\n\"\",Avg,Avg,Min\n\"8:00\",600,0.08,4", "1 and 4")]
    [InlineData("Scan,201 <Re>,202 <f>,203 <finHeight> (mm),Alarm 203\n1,+6.0E+02,+8.0E-02,+4.0E+00,0", "columns Scan and Alarm 203")]
    [InlineData("Re,f,finHeight x 10^3 [m]\n600,0.08,4", "times 0.001")]
    [InlineData("Re,f,finHeight [10^-3 m]\n600,0.08,4", "times 0.001")]
    [InlineData("Re    f      Fin height (mm)\n600   0.08   4", "")]
    [InlineData("Re    f      finHeight\n             [mm]\n600   0.08   4", "")]
    [InlineData("Reynolds number,Darcy friction factor,Height of the fin (mm)\nRe,f,finHeight\n600,0.32,4", "line 1: read as the units")]
    [InlineData("Re x 10^-3,Darcy,Fin height [mm]\nReynolds,f,finHeight\n0.6,0.32,4", "line 1: read as the units")]
    [InlineData("Reynolds,Fanning,Fin height\n-,-,mm\nRe,f,finHeight\n600,0.08,4", "")]
    [InlineData("Flow,Loss after Darcy,Size\n-,-,mm\nRe,f,finHeight\n600,0.32,4", "lines 1 and 2: read as the units")]
    [InlineData("# Re,darcy,finHeight [in]\nRe,f,finHeight [mm]\n600,0.08,4", "")]
    [InlineData("Re,f,Fin\n,,height [mm]\n600,0.08,4", "")]
    public void A_unit_is_found_wherever_it_stands(string text, string note) => Reads(Fin, text, note);

    [Theory]
    [InlineData("Re,f,Re_j,j\n600,0.08,700,0.02\n1200,0.06,,")]
    [InlineData("Re (f),Re (j),f,j\n600,700,0.08,0.02\n1200,,0.06,")]
    [InlineData("Re,f,Re.1,j\n600,0.08,700,0.02\n1200,0.06,,")]
    [InlineData("f,Re,j,Re\n0.08,600,0.02,700\n0.06,1200,,")]
    [InlineData("f,,j,\nX,Y,X,Y\n600,0.08,700,0.02\n1200,0.06,,")]
    [InlineData("Re,f\n600,0.08\n\nRe,j\n700,0.02\n\nRe,f\n1200,0.06")]
    [InlineData("Re      j       f\n600             0.08\n700     0.02\n1200            0.06")]
    public void Friction_and_heat_may_each_have_their_own_Re(string text) => Reads(Apart, text, "");

    [Theory]
    [InlineData("surface,Re,f\nA,600,0.08\n,900,0.07\nB,600,0.2\n,900,0.1", "lines 3 and 5: no surface is named")]
    [InlineData("surface,Re,f\nA,600,0.08\nA,900,0.07\nMean,750,0.075\nB,600,0.2\nB,900,0.1\nMean,750,0.15", "lines 4 and 7 (a summary")]
    [InlineData("Report\nA\nRe,f\n600,0.08\n900,0.07\n\nB\nf,Re\n0.2,600\n0.1,900", "titles 'A' and 'B'")]
    [InlineData("A\nin air\nRe,f\n600,0.08\n900,0.07\n\nB\nin air\nRe,f\n600,0.2\n900,0.1", "titles 'A' and 'B'")]
    [InlineData("Test,A\nFluid,air\nRe,f\n600,0.08\n900,0.07\n\nTest,B\nFluid,air\nRe,f\n600,0.2\n900,0.1", "'Test A'", "Test ")]
    [InlineData("Surface,A\nRe,f\n600,0.08\n900,0.07\n\nSurface,B\nRe,f\n600,0.2\n900,0.1", "titles 'Surface A' and", "Surface ")]
    [InlineData("Re,f\nA,\n600,0.08\n900,0.07\nB,\n600,0.2\n900,0.1", "titles 'A' and 'B'")]
    [InlineData("surface  Re   f     j\nFin A    600  0.08\nFin A    900  0.07\nFin B    600  0.2\nFin B    900  0.1", "", "Fin ")]
    public void Each_surface_keeps_its_rows(string text, string note, string word = "") =>
        Reads($"{word}A re=600 f=0.08; {word}A re=900 f=0.07; {word}B re=600 f=0.2; {word}B re=900 f=0.1", text, note);

    [Fact]
    public void Surfaces_may_stand_side_by_side() => Reads(
        "A re=600 f=0.08; B re=700 f=0.2; A re=900 f=0.07", "A,,B,\nRe,f,Re,f\n600,0.08,700,0.2\n900,0.07,,", "titles 'A' and 'B'");

    [Fact]
    public void Merged_sizes_go_with_a_merged_name() => Reads(
        "A re=600 f=0.08 h=0.004; A re=900 f=0.07 h=0.004; B re=600 f=0.2",
        "surface,finHeight_mm,Re,f\nA,4,600,0.08\n,,900,0.07\nB,,600,0.2",
        "line 3: no surface is named");

    [Theory]
    [InlineData("Re,f,finHeight\n600,0.08,4", "re=600 f=0.08 h=4", "line 2, column finHeight: 4 has no unit")]
    [InlineData("Re\tf\n1.125\t14", "re=1.125 f=14", "the point in '1.125' is read as a decimal mark")]
    [InlineData("surface  Re   f     j\nFin 1    600  0.08", "Fin 1 re=600 f=0.08", "")]
    [InlineData("no,Re,f\nA,1,4\nB,3,2\nAverage value,2,3", "re=1 f=4; re=3 f=2; re=2 f=3", "line 4: read as data")]
    [InlineData("no,Re,f\nA,1,4\nB,3,2\nmin,1,2\nmax,3,4", "re=1 f=4; re=3 f=2", "lines 4 and 5 (a summary")]
    [InlineData("no,Re,f\n1,1,4\n2,3,2\nmean,7,9", "re=1 f=4; re=3 f=2; re=7 f=9", "line 4: read as data")]
    [InlineData("Re,f\n100,9\n200,6\n600,3\n300,6", "re=100 f=9; re=200 f=6; re=600 f=3; re=300 f=6", "line 5: read as data")]
    [InlineData("Re,f,remark\n1,4,\n3,7,\n1,4,again", "re=1 f=4; re=3 f=7; re=1 f=4", "")]
    [InlineData("no,Re,f\nA,1,4\nB,3,2\nAverage value,2,3\nStd. dev.,1,1", "re=1 f=4; re=3 f=2", "lines 4 and 5 (a summary")]
    [InlineData("Re,f,fluid\n1,4,air\n2,3,\"\n3,2,\"", "re=1 f=4; re=2 f=3", "line 3: a quoted cell runs on")]
    [InlineData("Re,f,remark\n1,4,\n3,2,\n2,3,mean", "re=1 f=4; re=3 f=2", "line 4 (a summary")]
    [InlineData("Re,f,kind\n1,4,mean\n3,2,mean\n2,3,mean", "re=1 f=4; re=3 f=2; re=2 f=3", "kind")]
    [InlineData("# Columns: Re f\n600 0.08", "re=600 f=0.08", "")]
    [InlineData("Re,f,j\n600,0.08", "re=600 f=0.08", "line 2: fewer cells")]
    public void What_is_assumed_is_said(string text, string expected, string note) => Reads(expected, text, note);

    [Theory]
    [InlineData("Re j f\n600 0.02 0.08\n900 0.07", "line 3: the row has 2 cells and the header 3")]
    [InlineData("Re,f\n600,0.08\n900,9.9E+37", "line 3, column f: '9.9E+37' is how an instrument marks an overload")]
    [InlineData("Re,f\n600,0.08\nOPEN,OPEN\n900,0.07", "line 3, column f: 'OPEN' is not a finite number")]
    [InlineData("Re,darcy\n600,0.32\n900,28 %", "line 3, column f: '28 %' is a percentage")]
    public void A_faulty_row_is_named_and_costs_no_other(string text, string problem)
    {
        Tables table = Tables.Read(text);
        Assert.Contains(problem, Assert.Single(table.Rows, row => row.Problem is not null).Problem);
        Assert.StartsWith("re=600 f=0.08", table.Text);
    }

    [Theory]
    [InlineData("600, 0.32, 4", "re=1|darcy=2|finHeight=3 [mm]")]
    [InlineData("A chart\n600;0,08;4", "re=1|f=2|finHeight=3 [mm]")]
    [InlineData("a,b,c (mm)\n600,0.08,4", "re=1|f=2|finHeight=3")]
    [InlineData("Rey x 10^-3,Friction factor,H_mm\n0.6,0.08,4", "re=Rey x 10^-3|f=friction factor|finHeight=H_mm")]
    [InlineData("Re,f,f (smooth),H (probe 2)\n600,9,0.08,4", "f=f (smooth)|finHeight=H [mm]")]
    [InlineData("Re,f,finHeight\n600,0.32,4", "f=[Darcy]|finHeight=[mm]")]
    [InlineData("Re,x,f,finHeight (x10^3)\n9,600,0.08,4", "re_f=x|finHeight=4 [1e-3 m]")]
    public void The_user_can_say_which_column_is_which(string text, string columns) => Assert.Equal(Fin, Tables.Read(text, columns).Text);

    [Theory]
    [InlineData("Re,Friction factor,j\n600,0.08,0.02", "", "Fanning's use \"columns\": { \"f\": \"Friction factor\" }, and for Darcy's")]
    [InlineData("600, 0.08\n900, 0.07", "", "as in \"columns\": { \"re\": \"1\", \"f\": \"2\" }. f is Fanning's")]
    [InlineData("Rey,f\n600,0.08", "", "no column 're'. Is it 'Rey'?")]
    [InlineData("Re,f_exp,f_cfd\n600,0.08,0.07", "", "'f_exp' and 'f_cfd' each give f")]
    [InlineData("Re,f,Re,f\n600,0.08,700,0.07", "", "'f' and 'f' each give f")]
    [InlineData("Re,f,Re_heat,j\n600,0.08,700,0.02", "", "'Re_heat' may be the Reynolds number of j")]
    [InlineData("Re_f,f,j\n600,0.08,0.02", "", "'j' has no Reynolds number of its own")]
    [InlineData("Re\tf\n2.500\t1\n900\t2", "", "line 2, column re: '2.500' could have a decimal mark or a thousands mark")]
    [InlineData("Re,600,900\nf,0.08,0.07", "", "Transpose it")]
    [InlineData("Re,f\n600,0.08\n\nspeed,drop\n3,40", "", "line 4: this looks like the header of another table")]
    [InlineData("Re,f,finHeight [mm]\n600,0.08,4\nf,Re,finHeight\n0.07,900,4", "", "line 3: 'finHeight' has no unit here, and is in mm")]
    [InlineData("Re,f,finHeight [mm]\n-,-,in\n600,0.08,4", "", "its header says mm and its row of units says in")]
    [InlineData("Re f finHeight\nmm\n600 0.08 4", "", "line 2: these units do not line up")]
    [InlineData("-,-,furlong\nRe,f,finHeight\n600,0.08,4", "", "'furlong' is not a unit of length")]
    [InlineData("Re,f,finHeight (x10^3)\n600,0.08,4", "", "its scale may be meant either way")]
    [InlineData("Re,f,j\n1,600,0.08,0.02\n2,900,0.07,", "", "line 2: the row has 4 cells and the header 3")]
    [InlineData("Re,f\n600,0.08", "j=Colburn", "no column 'Colburn' to read as j. Use 'Re' or 'f', or a number from 1 to 2")]
    [InlineData("Re,f\n600,0.08", "finHieght=2", "Did you mean 'finHeight'?")]
    [InlineData("Re,x\n600,0.08", "f=x|j=2", "the column 'x' is named for f and j")]
    public void Where_two_readings_are_possible_the_file_is_refused_with_the_choice(string text, string columns, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Tables.Read(text, columns)).Message);

    [Fact]
    public void Lines_and_names_are_refused_just_past_their_limits()
    {
        static string WithLine(int length) => "Re,f,note\n" + "600,0.08,".PadRight(length, 'x') + "\n";
        static string WithName(int length) => $"surface,Re,f\n{new string('x', length)},600,0.08";
        Assert.All([WithLine(1 << 20), WithName(1000)], text => Assert.EndsWith("re=600 f=0.08", Tables.Read(text).Text));
        Assert.All(
            [WithLine((1 << 20) + 1), WithName(1001)],
            text => Assert.Contains("longer than the limit", Assert.Throws<InputException>(() => Tables.Read(text)).Message));
    }

    private static void Reads(string expected, string text, string note)
    {
        Tables table = Tables.Read(text);
        Assert.Equal(expected, table.Text);
        Assert.Contains(note, table.Notes);
    }
}

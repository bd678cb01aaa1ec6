using System.Text;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Input.Csv;
using HxPlugins.Hosting.Input.Json;
using HxPlugins.Hosting.Jobs;

namespace HxPlugins.Host.Tests.Input;

/// <summary>Units and tables as schedules, handbooks and loggers have them.</summary>
public class TradeInputTests
{
    private const string Water = "\n300,996.5,4.18,0.00085,0.61\n320,989.4,4.18,0.00058,0.64";

    /// <summary>The factors are those of NIST Special Publication 811, Appendix B.</summary>
    [Theory]
    [InlineData("500 MBH", Dimension.Power, "duty", 146_535.5)]
    [InlineData("1000 BTUH", Dimension.Power, "duty", 293.0711)]
    [InlineData("1 TR", Dimension.Power, "duty", 3516.853)]
    [InlineData("1 Gcal/h", Dimension.Power, "duty", 1.163e6)]
    [InlineData("1 in. w.g.", Dimension.Pressure, "pressureDrop", 249.0889)]
    [InlineData("1 ft w.g.", Dimension.Pressure, "pressureDrop", 2989.067)]
    [InlineData("1 mmAq", Dimension.Pressure, "pressureDrop", 9.80665)]
    [InlineData("1 mWC", Dimension.Pressure, "pressureDrop", 9806.65)]
    [InlineData("1 mmWC", Dimension.Pressure, "pressureDrop", 9.80665)]
    [InlineData("1 kg/cm2", Dimension.Pressure, "pressure", 98_066.5)]
    [InlineData("1 kg/cm2g", Dimension.Pressure, "pressure", 199_391.5)]
    [InlineData("2 in wg", Dimension.Pressure, "pressure", 101_823.2)]
    [InlineData("3600 CMH", Dimension.VolumeFlow, "volumeFlow", 1)]
    [InlineData("70 gr/lb", Dimension.None, "humidityRatio", 0.01)]
    public void The_trades_spellings_are_known(string text, Dimension dimension, string name, double expected)
    {
        Assert.Null(Quantity.Read(text, dimension, out double value, name));
        Assert.Equal(1, value / expected, 1e-6);
    }

    [Theory]
    [InlineData("Pr", "0", "line 4: pr is '0', which disagrees")]
    [InlineData("Pr", "27", "line 4: pr is 27, which disagrees")]
    [InlineData("Pr", "see p. 4", "line 4: pr is 'see p. 4'")]
    [InlineData("Pr (liquid)", "2.7", "skipped the column Pr (liquid)")]
    public void A_stray_Prandtl_number_gets_only_a_note(string header, string cell, string note)
    {
        var context = new InputContext();
        string rows = $"300,996,4180,0.00085,0.61,5.8\n320,989,4180,0.00058,0.64,3.8\n340,980,4188,0.00042,0.66,{cell}";
        Assert.Equal(340, FluidTableReader.Read(Source($"T [K],rho,cp,mu,k,{header}\n{rows}"), context).Description.MaximumTemperature);
        Assert.Contains(note, string.Concat(context.Notes));
    }

    [Theory]
    [InlineData("T [K],rho,\"Cp (liquid, kJ/kgK)\",mu,k" + Water, "\"3 [kJ/kgK]\"")]
    [InlineData("T [K],rho,Cp (liquid),mu,k" + Water, "\"3 [UNIT]\"")]
    [InlineData("T [K],rho,cp [kJ/kgK],mu,k x10^-2 (W/mK)" + Water, "may be meant either way")]
    [InlineData("T [degC],rho,cp,viscosity,k,Pr\n20,998,4182,1.002,0.598,7.0", "pr is 7, which disagrees")]
    public void A_fluid_whose_units_are_in_doubt_is_refused_with_sound_advice(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => FluidTableReader.Read(Source(text), new InputContext())).Message);

    [Theory]
    [InlineData("hotFlow,hotIn [degC]\n6 L/min,70", "hotVolumeFlow", 1e-4)]
    [InlineData("Flow [L/min],Temperature [degC]\nhotFlow,hotIn\n6,70", "hotVolumeFlow", 1e-4)]
    [InlineData("Flow (L/min),Temperature (degC)\nhot,hot in\n6,70", "hotVolumeFlow", 1e-4)]
    [InlineData("Run,Hot side,\n,Flow,T in\n,kg/s,°C\n1,0.1,70", "hotFlow", 0.1)]
    [InlineData("\"hotFlow\n(g/s)\",\"a\n(-)\",\"b\n(-)\",\"c\n(-)\",\"d\n(-)\",\"e\n(-)\",\"hotIn\n(degC)\"\n20,1,1,1,1,1,70", "hotFlow",
        0.02)]
    public void A_rig_is_read_as_its_sheet_shows_it(string text, string flow, double expected)
    {
        var file = new CsvFile(
            Source(text),
            [Number("hotFlow", Dimension.MassFlow), Number("hotVolumeFlow", Dimension.VolumeFlow), Number("hotIn", Dimension.Temperature)]);
        Hosting.Input.Csv.CsvRow row = Assert.Single(file.Rows());
        Assert.Equal((expected, 343.15), (row.Needed(file.Required(flow)), row.Needed(file.Required("hotIn"))));
    }

    [Fact]
    public void A_point_beside_a_decimal_comma_gets_a_note()
    {
        var context = new InputContext();
        Node flows = JsonParser.Parse("job", """["18.000 kg/h", "5,0 kg/s"]""").NotingIn(context);
        Assert.Equal([0.005, 5], flows.Children.Select(flow => flow.AsQuantity(Dimension.MassFlow)));
        Assert.Contains("the point in '18.000 kg/h'", Assert.Single(context.Notes));
    }

    [Theory]
    [InlineData("2 inH2O")]
    [InlineData("2 ft H2O")]
    public void A_pressure_in_a_column_of_water_gets_a_note_after_any_other(string text)
    {
        var context = new InputContext();
        Node pressures = JsonParser.Parse("job", $"""["3 bar", "{text}"]""").NotingIn(context);
        Assert.All(pressures.Children, pressure => Assert.True(pressure.AsQuantity(Dimension.Pressure, "pressure") > 0));
        Assert.Contains($"'{text}' is read as absolute", Assert.Single(context.Notes));
    }

    [Theory]
    [InlineData("Re,f_exp,f_corrected\n600,0.08,7")]
    [InlineData("Re,f,Re corrected,f corrected\n600,0.08,700,7")]
    [InlineData("Re,f (corrected)\n600,0.08")]
    public void A_corrected_column_is_read_only_where_it_has_no_rival(string text) => Assert.Equal("re=600 f=0.08", Tables.Read(text).Text);

    [Fact]
    public void A_refusal_names_its_cause()
    {
        Assert.Contains("'Cf' may be Fanning's", Assert.Throws<InputException>(() => Tables.Read("Re,Cf,jH\n300,0.1,0.02")).Message);
        Assert.Contains("between folders", Assert.Throws<InputException>(() => TextFile.Open("C:\temp\new.csv", 1)).Message);
    }

    private static NumberParameter Number(string name, Dimension dimension = Dimension.None) => new(name, dimension, "");

    private static TableSource Source(string text) => new(TextFile.FromBytes("data", Encoding.UTF8.GetBytes(text)));
}

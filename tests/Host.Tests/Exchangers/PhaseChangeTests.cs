using HxPlugins.Hosting.Thermal;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Exchangers;

/// <summary>Each stream enters as a liquid, and meets another that is beyond its boiling or freezing point in any handbook.</summary>
public class PhaseChangeTests
{
    [Theory]
    [InlineData("water", 1e5, 330, 420, "boils", IssueCode.FluidCaveat)]
    [InlineData("water", 1e6, 330, 700, "boils", IssueCode.FluidRange)]
    [InlineData("water", 1e5, 288, 243, "freezes", IssueCode.FluidRange)]
    [InlineData("glycol-50", 1e5, 330, 400, "boils", IssueCode.FluidCaveat)]
    [InlineData("glycol-50", 1e5, 300, 220, "freezes", IssueCode.FluidRange)]
    [InlineData("ethylene-glycol massFraction=0.3", 1e5, 300, 240, "freezes", IssueCode.FluidRange)]
    [InlineData("propylene-glycol massFraction=0.3", 1e5, 300, 420, "boils", IssueCode.FluidRange)]
    [InlineData("solar-salt", 1e5, 650, 450, "freezes", IssueCode.FluidRange)]
    [InlineData("sodium", 1e5, 500, 340, "freezes", IssueCode.FluidRange)]
    [InlineData("therminol-vp1", 1e5, 400, 600, "boils", IssueCode.FluidCaveat)]
    [InlineData("co2", 4e6, 260, 320, "boils", IssueCode.PhaseChange)]
    [InlineData("co2", 4e6, 260, 190, "freezes", IssueCode.FluidRange)]
    [InlineData("nitrogen", 5e5, 80, 50, "freezes", IssueCode.FluidRange)]
    [InlineData("hydrogen", 4e7, 60, 21, "freezes", IssueCode.FluidCaveat)]
    public void Boiling_and_freezing_are_a_change_of_phase(
        string name, double pressure, double inlet, double other, string word, IssueCode also)
    {
        IFluid fluid = Loaded.Host.GetFluidJson($"\"{name}\"");
        RatingResult result = Bare(Arrangement.Counterflow, 1e4).Rate(Flow(fluid, 0.1, inlet, pressure), Flow(Liquid, 100, other));
        result.IsFlagged(IssueCode.PhaseChange, word);
        result.IsFlagged(also);
        Assert.Equal(result.Message!.Split("; ").Distinct(), result.Message.Split("; "));
    }

    [Fact]
    public void So_they_are_at_the_wall_of_a_film()
    {
        FilmResult film = Plain.Surface!.Film(Water, 288, Atmosphere, 500, wallTemperature: 265);
        Assert.Contains(film.Issues, issue => issue.Code == IssueCode.PhaseChange && issue.Message.Contains("freezes"));
    }
}

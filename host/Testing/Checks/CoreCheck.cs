using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Input.Json;
using HxPlugins.Hosting.Jobs.Manual;
using HxPlugins.Hosting.Jobs.Rate;
using HxPlugins.Hosting.Jobs.Sweeps;
using HxPlugins.Hosting.Thermal;

namespace HxPlugins.Testing.Checks;

/// <summary>
/// A surface that has a passage can be rated, which also gives it a length and a viscosity ratio, and asks about its fins.
/// </summary>
internal static class CoreCheck
{
    public static Outcome Run(Specimen specimen)
    {
        if (specimen.IsSlow || specimen.Surface is { Passage: null } or { IsLocal: true })
        {
            return Outcome.Pass;
        }

        try
        {
            Node core = JsonParser.Parse("the core", ExampleCore.For(specimen.Model, specimen.Catalog)).Member("exchangers")!.Children[0];
            ExchangerSweep sweep = ExchangerReader.ReadOne(core, OpenInputs.None, specimen.Catalog, new InputContext());
            RatingResult rated = sweep.Rate(sweep.Combinations.At(0).Slots);
            return rated.Status == Status.Error ? Failure(rated.Message) : Outcome.Pass;
        }
        catch (Exception e) when (e is InputException or SurfaceException)
        {
            return Failure(e.Message);
        }

        Outcome Failure(string? cause) => Outcome.Fail(
            $"a small core of it cannot be rated: {cause?.TrimEnd('.')}. hxp describe {specimen.Model.Id} --core writes that job.");
    }
}

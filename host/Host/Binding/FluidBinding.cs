namespace HxPlugins.Hosting.Binding;

/// <summary>Picks one fluid out of a family that takes parameters, such as glycol of any strength.</summary>
internal static class FluidBinding
{
    /// <exception cref="InputException">A name, a unit or a value is wrong, or one is missing.</exception>
    /// <exception cref="SurfaceException">The fluid refuses the values.</exception>
    public static IFluid Bind(IFluid family, ReadOnlySpan<Setting> settings)
    {
        FluidDescription description = family.Description;
        if (description.Parameters.Count == 0 && settings.IsEmpty)
        {
            return family;
        }

        var parameters = new ParameterSet(description.Id, description.Parameters);
        var slots = new ArgumentValue[parameters.Parameters.Length];
        if (SettingReader.Read(parameters, null, settings, slots, out ArgumentValue[] values) is { } issue)
        {
            throw new InputException(issue.Message);
        }

        try
        {
            return family.Bind(new Arguments(parameters.Parameters, values, [], []))
                ?? throw new SurfaceException($"the fluid {description.Id} returned nothing for these parameters. {Faults.TellAuthor}");
        }
        catch (Exception e) when (e is not SurfaceException)
        {
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
            throw new SurfaceException($"the fluid {description.Id} {Faults.WithAdvice(e)}", e);
        }
    }
}

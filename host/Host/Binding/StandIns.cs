namespace HxPlugins.Hosting.Binding;

/// <summary>Finds the models that could take the place of one whose range was left. Only the plugins of its family are loaded.</summary>
internal static class StandIns
{
    /// <summary>
    /// The other models of the family that take the same parameters and make the same passage of them, bound, with the surest first.
    /// </summary>
    /// <param name="model">The model.</param>
    /// <param name="values">Its values, with their defaults.</param>
    /// <param name="passage">What it makes of them.</param>
    public static BoundSurface[] For(LoadedModel model, ArgumentValue[] values, Passage? passage) =>
    [
        .. from other in model.Relatives
           where other != model
           orderby (other.Description.ExpectedError?.F + other.Description.ExpectedError?.J) ?? double.MaxValue
           let surface = Bind(other, model, values)
           where surface is not null && AreSame(passage, surface.Passage)
           select surface,
    ];

    private static BoundSurface? Bind(LoadedModel other, LoadedModel model, ArgumentValue[] values)
    {
        // A default is left to the other model, as it is when a user changes only the id. A wall's viscosity is the host's to fill in.
        Setting[] given =
        [
            .. from rule in model.ParameterRules
               let value = values[rule.Slot]
               where value.IsGiven && !value.IsSameAs(rule.Default) && rule.Parameter != CommonParameters.ViscosityRatio
               let unit = rule.Parameter is NumberParameter number ? Units.SiSymbol(number.Dimension) : null
               select new Setting(rule.Parameter.Name, value, unit),
        ];
        try
        {
            return Array.TrueForAll(given, setting => other.SlotOf(setting.Name!) >= 0)
                && other.TryBind(given, new ArgumentValue[other.SlotCount], out BoundSurface? surface, out _) ? surface : null;
        }
        catch (SurfaceException)
        {
            return null;
        }
    }

    /// <summary>With the same diameter a flow has the same Re in both. Only a channel that winds states the length of its path.</summary>
    private static bool AreSame(Passage? own, Passage? other) => own is not { } a || other is not { } b
        ? own is null && other is null
        : IsNear(a.HydraulicDiameter, b.HydraulicDiameter) && IsNear(a.HeatedAreaRatio, b.HeatedAreaRatio)
            && a.FrictionLengthRatio.HasValue == b.FrictionLengthRatio.HasValue && IsNear(a.FrictionLengthRatio, b.FrictionLengthRatio)
            && (b.FlowLength is null || IsNear(a.FlowLength, b.FlowLength));

    private static bool IsNear(double? one, double? other) => Math.Abs(((one ?? 1) / (other ?? 1)) - 1) < RangeRule.Slack;
}

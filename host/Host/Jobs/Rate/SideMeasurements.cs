namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>Reads the <c>measured</c> of a side. Its points are of one surface, whose scales every row then takes.</summary>
internal static class SideMeasurements
{
    private static readonly int SlotOfLength = Array.IndexOf(CoreKeys.All, CoreKeys.Length);

    /// <summary>What was measured; null if there is no such key.</summary>
    /// <exception cref="InputException">The points are wrong, or the surface varies and they do not say which it was.</exception>
    public static Specimen? Read(Node? node, SideName name, ExchangerSweep sweep, CoreRules rules, Catalog catalog)
    {
        if (node is null)
        {
            return null;
        }

        MeasuredPoint[] points = MeasuredReader.ReadPoints(node, catalog, sweep.Context, "parameters");
        Size[] sizes = [.. SizesOf(name, sweep, rules).DistinctBy(size => size.Parameter.Name)];
        Members? said = node.Member("parameters")?.AsObject([.. sizes.Select(size => size.Parameter.Name)], "parameter");
        ArgumentValue[] slots = sweep.Combinations.At(0).Slots;
        foreach ((Parameter parameter, int slot, bool varies, int[] alternatives) in sizes)
        {
            bool isReplaced = Array.Exists(sizes, other => alternatives.Contains(other.Slot) && said?[other.Parameter.Name] is not null);
            slots[slot] = said?[parameter.Name] is { } value ? ValueReader.Read(value, parameter, sweep.Context)
                : isReplaced ? default
                : varies ? throw MeasuredReader.Varies(node, parameter.Name)
                : slots[slot];
        }

        Specimen? found = null;
        MeasuredReader.Scaled(
            node, points, sweep.Context, () => (found = ExchangerAt().WithMeasured(name, points).SideOf(name).Measured!).Surface);
        return found;

        // Of a general core only this side is built, since the other may have no values yet.
        Exchanger ExchangerAt()
        {
            if (sweep.Construction is not null)
            {
                return sweep.HardwareAt(slots);
            }

            SideSweep own = sweep.SideOf(name);
            CoreSide side = own.SideApartAt(slots) with { Length = LengthIn(own.SlotOf(SideKeys.Length)) ?? LengthIn(SlotOfLength) };
            return new Exchanger(default, side, side);
        }

        double? LengthIn(int slot) => slots[slot].IsNumber ? slots[slot].Number : null;
    }

    /// <summary>All that the side's surface may depend on.</summary>
    private static IEnumerable<Size> SizesOf(SideName name, ExchangerSweep sweep, CoreRules rules)
    {
        SideSweep side = sweep.SideOf(name);
        foreach (ParameterRule rule in sweep.Construction?.Loaded.Parameters.Rules ?? [])
        {
            yield return SizeOf(rule, sweep.Construction!.SlotOf(rule.Parameter) - rule.Slot);
        }

        foreach (ParameterRule rule in side.Model?.ParameterRules ?? [])
        {
            if (rule.Parameter != CommonParameters.Length)
            {
                yield return SizeOf(rule, side.ModelOffset);
            }
            else if (sweep.Construction is null)
            {
                int slot = side.SlotOf(SideKeys.Length);
                int given = rules.Of(name).Has(SideKeys.Length) ? slot : SlotOfLength;
                yield return new Size(rule.Parameter, slot, Varies(given) || (rules.Sizes && !rules.HasLength(rules.Of(name))), []);
            }
        }

        Size SizeOf(ParameterRule rule, int offset) => new(
            rule.Parameter,
            offset + rule.Slot,
            Varies(offset + rule.Slot) || rule.Parameter == sweep.Construction?.Sought,
            Array.ConvertAll(rule.AlternativeSlots, slot => offset + slot));

        bool Varies(int slot) => sweep.Combinations.Variables.Any(each => each.Slot == slot && each.Axis.Varies);
    }

    private sealed record Size(Parameter Parameter, int Slot, bool Varies, int[] Alternatives);
}

namespace HxPlugins.Hosting.Binding;

/// <summary>Puts an embedder's settings into slots. It returns a problem and does not throw, so that a caller may try values.</summary>
internal static class SettingReader
{
    public const string BlendingPrefix = "blending.";

    /// <summary>Lays settings over the values that the slots hold already, and gives what the model or the fluid will see.</summary>
    /// <param name="parameters">The parameters that the settings may name.</param>
    /// <param name="model">The model whose blends they may name too; null for a fluid.</param>
    /// <param name="settings">The settings.</param>
    /// <param name="slots">Is changed.</param>
    /// <param name="values">The parameters' values, with their defaults.</param>
    public static Issue? Read(
        ParameterSet parameters, LoadedModel? model, ReadOnlySpan<Setting> settings, ArgumentValue[] slots, out ArgumentValue[] values)
    {
        values = [];
        Span<bool> isSet = slots.Length <= 256 ? stackalloc bool[slots.Length] : new bool[slots.Length];
        foreach (Setting setting in settings)
        {
            if (Put(parameters, model, setting, slots, isSet) is { } problem)
            {
                return Refusal(setting.Name, problem);
            }
        }

        if (parameters.Resolve(slots, out values) is { } missing)
        {
            return Refusal(null, $"for {parameters.Owner}, {missing}");
        }

        foreach (ParameterRule rule in parameters.Rules)
        {
            if (isSet[rule.Slot] && !values[rule.Slot].IsGiven)
            {
                return Refusal(rule.Parameter.Name, $"{rule.UnusedMessage(parameters.Owner)} Remove it, or change the choice.");
            }
        }

        return null;
    }

    /// <summary>Gives a copy of some slots with settings laid over them. Values may still be missing.</summary>
    /// <exception cref="InputException">A name, a unit or a value is wrong.</exception>
    public static ArgumentValue[] LayOver(
        ParameterSet parameters, LoadedModel? model, ReadOnlySpan<Setting> settings, ArgumentValue[] slots)
    {
        slots = [.. slots];
        bool[] isSet = new bool[slots.Length];
        foreach (Setting setting in settings)
        {
            if (Put(parameters, model, setting, slots, isSet) is { } problem)
            {
                throw new InputException(Refusal(setting.Name, problem).Message);
            }
        }

        return slots;
    }

    private static Issue Refusal(string? name, string problem) =>
        new(IssueCode.InvalidInput, name is null ? problem : $"{name}: {problem}") { Quantity = name };

    private static string? Put(ParameterSet parameters, LoadedModel? model, in Setting setting, ArgumentValue[] slots, Span<bool> isSet)
    {
        if (setting.Name is not { } name)
        {
            return "a setting has no name.";
        }

        ArgumentValue value = default;
        int slot = parameters.SlotOf(name);
        string? problem =
            slot >= 0 ? ReadValue(setting, parameters.Parameters[slot], out value)
            : model is not null && name.StartsWith(BlendingPrefix, StringComparison.OrdinalIgnoreCase)
                ? ReadBlend(setting, model, out slot, out value)
            : Wording.Unknown("parameter", name, Array.ConvertAll(parameters.Parameters, parameter => parameter.Name));
        if (problem is not null || isSet[slot])
        {
            return problem ?? $"'{name}' is repeated. Keep one.";
        }

        (slots[slot], isSet[slot]) = (value, true);

        // A new finDensity takes the place of an earlier finSpacing.
        foreach (int alternative in slot < parameters.Rules.Length ? parameters.Rules[slot].AlternativeSlots : [])
        {
            slots[alternative] = isSet[alternative] ? slots[alternative] : default;
        }

        return null;
    }

    private static string? ReadValue(in Setting setting, Parameter parameter, out ArgumentValue value)
    {
        value = default;
        switch (parameter, setting.Value.Reference)
        {
            case (NumberParameter number, _) when setting.Value.IsNumber || setting.Value.Reference is string:
                string? problem = ReadNumber(setting, number.Dimension, number.Name, out double si) ?? Bounds.Check(number, si);
                value = ArgumentValue.Of(si);
                return problem;

            case (_, string path) when parameter is TableParameter
                || (parameter is PolygonParameter or PolygonListParameter && PolygonReader.IsPath(path)):
                return ReadTable(path, parameter, out value);

            case (_, string text):
                return ValueText.Read(text.AsSpan().Trim(), parameter, null, DecimalMark.Point, out value);

            case (PolygonParameter, Point[] polygon):
                value = setting.Value;
                return CheckPolygons(polygon);

            case (PolygonListParameter, Point[] polygon):
                value = ArgumentValue.Of(new[] { polygon });
                return CheckPolygons(polygon);

            case (PolygonListParameter, Point[][] polygons):
                value = setting.Value;
                return CheckPolygons(polygons);

            case (PolygonParameter, Point[][] and [var only]):
                value = ArgumentValue.Of(only);
                return CheckPolygons(only);

            default:
                return $"expected {Expected(parameter)}.";
        }
    }

    private static string Expected(Parameter parameter) => parameter switch
    {
        NumberParameter => "a number",
        ChoiceParameter choice => Wording.List(choice.Choices),
        TableParameter => "the path of a table",
        _ => "a polygon",
    };

    private static string? ReadNumber(in Setting setting, Dimension dimension, string name, out double si)
    {
        si = 0;
        if (setting.Value.Reference is string text)
        {
            return Quantity.Read(text, dimension, out si, name);
        }

        if (!double.IsFinite(setting.Value.Number))
        {
            return "the value is not a finite number.";
        }

        if (string.IsNullOrWhiteSpace(setting.Unit))
        {
            return Quantity.Convert(setting.Value.Number, null, dimension, out si);
        }

        return Units.Find(setting.Unit.AsSpan().Trim(), dimension, name) is { } unit
            ? Quantity.Convert(setting.Value.Number, unit, dimension, out si)
            : Units.Refusal(setting.Unit, dimension);
    }

    private static string? ReadTable(string path, Parameter parameter, out ArgumentValue value)
    {
        try
        {
            value = ValueReader.Read(Node.Root(parameter.Name).MakeValue(path), parameter, new InputContext());
            return null;
        }
        catch (InputException e)
        {
            value = default;
            return e.Message;
        }
    }

    private static string? CheckPolygons(params Point[][] polygons) =>
        polygons.All(polygon => polygon.Length >= 3 && polygon.All(point => double.IsFinite(point.X) && double.IsFinite(point.Y)))
            ? null
            : "a polygon is three or more finite points.";

    /// <summary>Reads a strategy's name or an exponent, which have a slot each.</summary>
    private static string? ReadBlend(in Setting setting, LoadedModel model, out int slot, out ArgumentValue value)
    {
        (slot, value) = (-1, default);
        string name = setting.Name![BlendingPrefix.Length..];
        if (model.Description.Blends.FirstOrDefault(known => Names.Same(known.Name, name)) is not { } blend)
        {
            return Wording.Unknown("blend", name, [.. model.Description.Blends.Select(known => known.Name)]);
        }

        if (setting.Value.Reference is string { Length: > 0 } word && char.IsLetter(word[0]))
        {
            IBlendingStrategy? strategy = model.Strategies.FirstOrDefault(known => Names.Same(known.Id, word.Trim()));
            (slot, value) = (model.StrategySlot(blend), new ArgumentValue(0, strategy));
            return value.IsGiven ? null : Wording.Unknown("blending strategy", word, [.. model.Strategies.Select(known => known.Id)]);
        }

        slot = model.ExponentSlot(blend);
        return ReadValue(setting, LoadedModel.Exponent, out value) ?? (value.Number == 0 ? LoadedModel.ZeroExponent : null);
    }
}

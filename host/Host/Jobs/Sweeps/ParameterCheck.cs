namespace HxPlugins.Hosting.Jobs.Sweeps;

/// <summary>Finds, before any row is evaluated, a parameter that is missing, given twice over, or of no use to any shape chosen.</summary>
internal sealed class ParameterCheck(ParameterSet set, List<Variable> variables, IReadOnlyCollection<string> suppliedElsewhere)
{
    /// <param name="owner">Where a missing parameter belongs.</param>
    /// <param name="lenient">Takes a note of an unused parameter, where another model may be using it; null to refuse one.</param>
    public void Apply(Node owner, InputContext? lenient)
    {
        foreach (ParameterRule rule in set.Rules)
        {
            if (Find(rule.Slot) is not { } variable)
            {
                continue;
            }

            if (Applies(rule) == false)
            {
                if (lenient is null)
                {
                    throw variable.Axis.Origin.Error($"{rule.UnusedMessage(set.Owner)} Remove it, or change the choice.");
                }

                lenient.Note(rule.UnusedMessage(set.Owner));
            }
            else if (rule.AlternativeSlots.Any(slot => Find(slot) is not null))
            {
                throw variable.Axis.Origin.Error(rule.BothMessage);
            }
        }

        foreach (ParameterRule rule in set.Rules)
        {
            if (rule.IsRequired && !IsGiven(rule.Slot) && !rule.AlternativeSlots.Any(IsGiven) && Applies(rule) == true)
            {
                throw owner.Error($"for {set.Owner}, {rule.MissingMessage}");
            }
        }
    }

    private Variable? Find(int slot) => variables.Find(variable => variable.Slot == slot);

    private bool IsElsewhere(int slot) => Names.Find(suppliedElsewhere, set.Rules[slot].Parameter.Name) is not null;

    private bool IsGiven(int slot) => Find(slot) is not null || IsElsewhere(slot);

    /// <summary>Whether it applies in at least one row; null if only the rows of a file can tell.</summary>
    private bool? Applies(ParameterRule rule)
    {
        if (rule.Parameter.AppliesWhen is not { } condition)
        {
            return true;
        }

        if (IsElsewhere(rule.ChoiceSlot))
        {
            return null;
        }

        bool chosen = Find(rule.ChoiceSlot)?.Axis is { } axis
            ? Enumerable.Range(0, (int)axis.Count).Any(i => condition.Values.Contains(axis[i].Reference))
            : condition.Values.Contains(condition.Choice.Default);
        return chosen ? Applies(set.Rules[rule.ChoiceSlot]) : false;
    }
}

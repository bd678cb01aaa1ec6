using System.Globalization;
using System.Text.RegularExpressions;

namespace HxPlugins.Hosting.Results;

/// <summary>Gathers messages that differ only in the values that left a range, so that each is said once, with their span.</summary>
/// <param name="most">Further kinds of message are not kept.</param>
internal sealed class MessageGroups(int most = int.MaxValue)
{
    private readonly OrderedDictionary<string, Group> groups = [];
    private (string? Message, int Index) latest;

    public IReadOnlyList<Group> All => groups.Values;

    /// <summary>Returns the message's place in <see cref="All"/>, or -1 if there is no room for it.</summary>
    public int Add(string message)
    {
        if (message != latest.Message)
        {
            string key = RangeText.Values().Replace(message, "");
            if (groups.Count < most)
            {
                groups.TryAdd(key, new Group(message));
            }

            groups.GetValueOrDefault(key)?.Widen(message);
            latest = (message, groups.IndexOf(key));
        }

        if (latest.Index >= 0)
        {
            All[latest.Index].Count++;
        }

        return latest.Index;
    }

    public sealed class Group(string first)
    {
        private readonly List<(double Least, double Most)> values = [];

        public long Count { get; set; }

        public string Text
        {
            get
            {
                int next = 0;
                return RangeText.Values().Replace(first, value => values[next++] is var (least, most) && least < most
                    ? $"{Wording.Number(least)} to {Wording.Number(most)}"
                    : value.Value);
            }
        }

        public void Widen(string message)
        {
            foreach ((int i, Match match) in RangeText.Values().Matches(message).Index())
            {
                double value = double.Parse(match.ValueSpan, CultureInfo.InvariantCulture);
                if (i == values.Count)
                {
                    values.Add((value, value));
                }

                values[i] = (Math.Min(values[i].Least, value), Math.Max(values[i].Most, value));
            }
        }
    }
}

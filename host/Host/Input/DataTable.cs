using System.Collections.ObjectModel;

namespace HxPlugins.Hosting.Input;

/// <summary>The value of a <see cref="TableParameter"/>: columns of numbers by name, from a file or from an object of lists.</summary>
internal sealed class DataTable(string name, Dictionary<string, IReadOnlyList<double?>> columns)
    : ReadOnlyDictionary<string, IReadOnlyList<double?>>(columns)
{
    public static DataTable Read(Node node, TableParameter parameter, InputContext context) =>
        node.IsObject && !TableSource.IsObjectForm(node) ? ReadLists(node, parameter) : ReadFile(node, parameter, context);

    public override string ToString() => name;

    private static DataTable ReadFile(Node node, TableParameter parameter, InputContext context)
    {
        TableSource source = TableSource.Read(node, null, context);
        var file = new CsvFile(source, parameter.Columns);
        file.RefuseSeveralTables("Give each a file or a sheet of its own.");
        foreach (NumberParameter column in parameter.Columns.Where(column => !column.IsOptional))
        {
            file.Required(column.Name);
        }

        file.Note(context);
        List<double?>[] values = [.. file.Columns.Select(_ => new List<double?>())];
        foreach (CsvRow row in file.RowsToKeep())
        {
            for (int i = 0; i < values.Length; i++)
            {
                values[i].Add(row.Number(file.Columns[i]));
            }
        }

        return new DataTable(
            source.Label,
            file.Columns.Zip(values).ToDictionary(pair => pair.First.Parameter.Name, pair => (IReadOnlyList<double?>)pair.Second));
    }

    private static DataTable ReadLists(Node node, TableParameter parameter)
    {
        Members members = node.AsObject([.. parameter.Columns.Select(column => column.Name)], "column");
        Dictionary<string, IReadOnlyList<double?>> columns = [];
        foreach (NumberParameter column in parameter.Columns)
        {
            if ((column.IsOptional ? members[column.Name] : members.Required(column.Name, "[1, 2, 3]")) is { } list)
            {
                columns[column.Name] =
                    [.. list.OneOrMany().Select(item => item.IsNull ? (double?)null : ValueReader.ReadNumber(item, column))];
            }
        }

        return columns.Values.DistinctBy(column => column.Count).Count() <= 1
            ? new DataTable(node.Place.Item, columns)
            : throw node.Error("the lists differ in length. Give each one value a row, with null for a blank.");
    }
}

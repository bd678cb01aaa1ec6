namespace HxPlugins.Hosting.Jobs.Validate;

/// <summary>The values that a study is given beside its table of measurements.</summary>
internal static class GivenSettings
{
    public static IEnumerable<FixedInputs> Of(MeasurementFile file, IEnumerable<ModelDescription> models)
    {
        Func<string, Dimension> dimensionOf = FixedInputs.Among(models.SelectMany(model => model.Parameters));
        yield return new FixedInputs(Path.GetFileName(file.Name), [.. file.Settings.Select(Show)]);

        string Show(Setting setting)
        {
            Node node = Node.Root(file.Name).MakeObject().AddChild(setting.Name ?? "");
            SingleSurface.Write(setting, node);
            return FixedInputs.Show(node.Key!, node, dimensionOf);
        }
    }
}

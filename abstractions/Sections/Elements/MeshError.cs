namespace HxPlugins.Sections;

/// <summary>The relative error of a result on one mesh.</summary>
/// <param name="ByElement">What each element contributes.</param>
/// <param name="Other">What a finer mesh would not remove.</param>
internal sealed record MeshError(double[] ByElement, double Other)
{
    public double OfMesh => Math.Abs(Dense.Sum(ByElement));

    public double Total => OfMesh + Other;

    public MeshError Plus(double other) => this with { Other = Other + other };

    public MeshError Plus(MeshError error)
    {
        double[] sum = [.. ByElement];
        Dense.AddScaled(sum, 1, error.ByElement);
        return new MeshError(sum, Other + error.Other);
    }
}

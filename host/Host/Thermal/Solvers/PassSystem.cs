namespace HxPlugins.Hosting.Thermal.Solvers;

/// <summary>The heat balances at the points of one pass, made linear.</summary>
/// <remarks>
/// The unknowns are the heat rates qh out of the hot stream and qc into the cold. At each point
/// <code>
/// Th - Rh qh - (Tc + Rc qc) = 0      both films lead to one wall temperature, Tw
/// qh - qc - K Tw = 0                 what does not cross the wall is conducted along it
/// </code>
/// A change of qh lowers Tw as seen from the hot side by P dqh, where P is Rh plus the cooling of the stream by what lies upstream.
/// Q is the same for the cold side. So (P + Q (I + K P)) dqh = mismatch - Q surplus; and without conduction, (P + Q) dq = mismatch.
/// </remarks>
internal sealed class PassSystem(CoreMesh mesh, int pass, SquareMatrix? conduction)
{
    private readonly int size = mesh.PassSize, start = pass * mesh.PassSize;
    private readonly SquareMatrix matrix = new(mesh.PassSize);
    private readonly SquareMatrix? coldSide = conduction is null ? null : new(mesh.PassSize);
    private readonly SquareMatrix? coldStep = conduction is null ? null : new(mesh.PassSize);

    public void Factor(StreamField hot, StreamField cold)
    {
        matrix.Clear();
        AddSide(matrix, hot, isHot: true);
        if (conduction is null)
        {
            AddSide(matrix, cold, isHot: false);
        }
        else
        {
            coldSide!.Clear();
            AddSide(coldSide, cold, isHot: false);
            coldStep!.Clear();
            coldStep.AddProduct(conduction, matrix);
            for (int a = 0; a < size; a++)
            {
                coldStep[a, a] += 1;
            }

            matrix.AddProduct(coldSide, coldStep);
        }

        matrix.Factor();
    }

    /// <summary>Finds the changes of the heat rates that mend the balances.</summary>
    /// <param name="hotWall">The wall's temperature as seen from the hot side. It is overwritten by the change of qh.</param>
    /// <param name="coldWall">The same from the cold side. It is overwritten by the change of qc.</param>
    /// <param name="surplus">qh - qc, which is used only with conduction and is overwritten.</param>
    public void Solve(Span<double> hotWall, Span<double> coldWall, Span<double> surplus)
    {
        if (conduction is null)
        {
            VectorMath.AddScaled(hotWall, -1, coldWall);
            matrix.Solve(hotWall);
            hotWall.CopyTo(coldWall);
            return;
        }

        for (int a = 0; a < size; a++)
        {
            surplus[a] -= Conducted(a, hotWall);
        }

        for (int a = 0; a < size; a++)
        {
            hotWall[a] -= coldWall[a] + VectorMath.Dot(coldSide!.Row(a), surplus);
        }

        matrix.Solve(hotWall);
        coldStep!.Multiply(hotWall, coldWall);
        VectorMath.AddScaled(coldWall, 1, surplus);
    }

    /// <summary>From differences of temperature, so that a uniform wall conducts exactly nothing.</summary>
    private double Conducted(int point, ReadOnlySpan<double> wall)
    {
        double sum = 0;
        ReadOnlySpan<double> row = conduction!.Row(point);
        for (int b = 0; b < size; b++)
        {
            sum += row[b] * (wall[b] - wall[point]);
        }

        return sum;
    }

    private void AddSide(SquareMatrix sum, StreamField stream, bool isHot)
    {
        for (int a = 0; a < size; a++)
        {
            foreach ((int b, double weight) in mesh.Upstream(isHot).Row(a))
            {
                sum[a, b] += stream.InverseCapacity[start + a] * weight;
            }

            sum[a, a] += stream.Resistance[start + a];
        }
    }
}

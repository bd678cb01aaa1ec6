// Prints f and j of an offset strip fin as CSV.
using HxPlugins.Hosting;

using HxHost host = HxHost.Create();
BoundSurface fin = host.Bind(
    "osf/muzychka", ("finSpacing", "1.5 mm"), ("finHeight", "6.2 mm"), ("finThickness", "0.1 mm"), ("stripLength", "3.2 mm"));
SurfaceResult result = fin.Evaluate(re: 1000, pr: 0.71);

Console.Error.WriteLine(FormattableString.Invariant($"dh is {fin.HydraulicDiameter:G4} m, and Nu at Re 1000 is {result.Nu:G4}."));

double[] re = [200, 500, 1000, 2000, 5000], f = new double[re.Length], j = new double[re.Length];
Status worst = fin.Evaluate(re, 0.71, f, j, new Status[re.Length]);

Console.WriteLine("re,f,j");
for (int i = 0; i < re.Length; i++)
{
    Console.WriteLine(FormattableString.Invariant($"{re[i]},{f[i]},{j[i]}"));
}

return worst == Status.Error ? 1 : 0;

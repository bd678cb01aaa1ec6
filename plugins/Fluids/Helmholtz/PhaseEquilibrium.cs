namespace HxPlugins.Fluids.Helmholtz;

/// <summary>Saturation by the equation of state itself: liquid and vapour have the same temperature, pressure and Gibbs energy.</summary>
internal static class PhaseEquilibrium
{
    private const double Tolerance = 1e-9;
    private const int MostSteps = 20;

    /// <summary>Below the critical temperature. The fitted boiling line decides, unless the state is within its error.</summary>
    public static bool IsLiquid(EquationOfState equation, double temperature, double pressure)
    {
        double excess = (pressure / equation.BoilingLine.Pressure(temperature, equation.Critical)) - 1;
        return Math.Abs(excess) < BoilingLine.Error && pressure < equation.Critical.Pressure
            ? temperature <= At(equation, pressure).Temperature
            : excess >= 0;
    }

    /// <summary>
    /// By Newton's method in the temperature and the two densities, from the fitted boiling line. Within a few mK of the critical point
    /// the two phases are too alike for that, and the fits stand.
    /// </summary>
    /// <param name="equation">The substance's equation of state.</param>
    /// <param name="pressure">In Pa, from the triple point to below the critical point.</param>
    public static Saturation At(EquationOfState equation, double pressure)
    {
        (BoilingLine line, CriticalPoint critical) = (equation.BoilingLine, equation.Critical);
        double t = line.Temperature(pressure, critical);
        (double liquidDensity, double vapourDensity) = (line.LiquidDensity(t, critical), line.VapourDensity(t, critical));
        Saturation? fitted = null;
        for (int i = 0; i < MostSteps && vapourDensity < critical.Density && critical.Density < liquidDensity; i++)
        {
            var isotherm = new Isotherm(equation, t);
            double rt = equation.GasConstant * t;
            var liquid = new Branch(liquidDensity, isotherm.Residual(liquidDensity), pressure / rt);
            var vapour = new Branch(vapourDensity, isotherm.Residual(vapourDensity), pressure / rt);
            var saturation = new Saturation(t, rt * (vapour.Enthalpy - liquid.Enthalpy));
            fitted ??= saturation;

            // At one pressure, the slope of g / RT against ln T is -h / RT.
            double warming = (vapour.Gibbs - liquid.Gibbs) / (vapour.Enthalpy - liquid.Enthalpy);
            (double liquidStep, double vapourStep) = (liquid.DensityStep(warming), vapour.DensityStep(warming));
            if (Math.Abs(warming) + Math.Abs(liquidStep) + Math.Abs(vapourStep) < Tolerance)
            {
                return saturation;
            }

            (t, liquidDensity, vapourDensity) = (t * (1 + warming), liquidDensity * (1 + liquidStep), vapourDensity * (1 + vapourStep));
        }

        return fitted ?? new Saturation(t, 0);
    }

    /// <summary>One phase. Its energies are over RT, and leave out the terms in T alone, which both phases share.</summary>
    private readonly struct Branch(double density, Derivatives a, double idealDensity)
    {
        public double Enthalpy => a.A01 + a.A10;

        /// <summary>At the pressure that is sought, which this density may not quite give.</summary>
        public double Gibbs => Math.Log(density) + a.A00 + (idealDensity / density);

        /// <summary>The relative change of density that gives that pressure after a relative change of temperature.</summary>
        public double DensityStep(double warming) => ((idealDensity / density) - 1 - a.A10 - (a.Expansion * warming)) / a.Stiffness;
    }
}

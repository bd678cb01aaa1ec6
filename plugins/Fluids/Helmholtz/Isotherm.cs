using System.Runtime.CompilerServices;

namespace HxPlugins.Fluids.Helmholtz;

/// <summary>An equation of state at one temperature.</summary>
internal readonly struct Isotherm
{
    // A term of a smaller weight changes no digit. Away from the critical point that spares the dearest terms.
    private const double Negligible = 1e-22;

    // Within a few mK of the critical point the equation's isotherm may slope the wrong way, which would make cp negative.
    private const double LeastStiffness = 1e-7;

    private const double DensityTolerance = 1e-11;
    private const int MostSteps = 200;

    private readonly EquationOfState equation;
    private readonly double temperature, tau;
    private readonly Weights weights;

    public Isotherm(EquationOfState equation, double temperature)
    {
        (this.equation, this.temperature, tau) = (equation, temperature, equation.Critical.Temperature / temperature);
        double logTau = Math.Log(tau);
        int i = 0;
        foreach (PowerTerm term in equation.PowerTerms)
        {
            weights[i++] = term.Weight(logTau);
        }

        foreach (BellTerm term in equation.BellTerms)
        {
            weights[i++] = term.Weight(tau, logTau);
        }

        foreach (CriticalTerm term in equation.CriticalTerms)
        {
            weights[i++] = term.Weight(tau);
        }
    }

    /// <summary>By Newton's method inside a bracket: the isotherm is flat near the critical point, and has false roots below it.</summary>
    public double Density(double pressure)
    {
        (double low, double high, double density) = Bracket(pressure);
        double idealDensity = pressure / (equation.GasConstant * temperature), step = high - low;
        for (int i = 0; i < MostSteps && Math.Abs(step) > DensityTolerance * density; i++)
        {
            Derivatives a = Residual(density);
            double excess = (density * (1 + a.A10)) - idealDensity, newton = -excess / a.Stiffness;
            (low, high) = excess < 0 ? (density, high) : (low, density);
            bool isSafe = a.Stiffness > 0 && density + newton >= low && density + newton <= high && Math.Abs(newton) < 0.9 * Math.Abs(step);
            step = isSafe ? newton : ((low + high) / 2) - density;
            density += step;
        }

        return density;
    }

    public Thermodynamics At(double density)
    {
        Derivatives a = Residual(density);
        (double idealEnergy, double idealCv) = equation.Ideal.At(tau);
        double r = equation.GasConstant, stiffness = Math.Max(a.Stiffness, LeastStiffness);
        double cv = r * (idealCv - a.A02), cp = cv + (r * a.Expansion * a.Expansion / stiffness);
        return new Thermodynamics(temperature, density, cv, cp, stiffness)
        {
            Enthalpy = r * temperature * (1 + idealEnergy + a.A01 + a.A10),
            SpeedOfSound = Math.Sqrt(r * temperature * stiffness * cp / cv),
        };
    }

    /// <summary>In J/(kg K): the internal energy less the Helmholtz energy, over T.</summary>
    public double Entropy(double density)
    {
        Derivatives a = Residual(density);
        double ideal = equation.Ideal.At(tau).Energy - equation.Ideal.Helmholtz(density / equation.Critical.Density, tau);
        return equation.GasConstant * (ideal + a.A01 - a.A00);
    }

    public Derivatives Residual(double density)
    {
        double delta = density / equation.Critical.Density;
        var powers = new DensityPowers(delta);
        Derivatives sum = default;

        // The terms are sorted by l, so each exponential is taken once.
        (int i, int l, double x, double decay) = (0, 0, 0, 1);
        foreach (PowerTerm term in equation.PowerTerms)
        {
            if (term.L != l)
            {
                (l, x, decay) = (term.L, powers[term.L], Math.Exp(-powers[term.L]));
            }

            sum += Derivatives.OfProduct(weights[i++] * powers[term.D] * decay, term.D - (l * x), -l * l * x, term.T, 0);
        }

        foreach (BellTerm term in equation.BellTerms)
        {
            double weight = weights[i++];
            sum += Math.Abs(weight) > Negligible ? term.At(delta, tau, weight, powers) : default;
        }

        foreach (CriticalTerm term in equation.CriticalTerms)
        {
            double weight = weights[i++];
            sum += Math.Abs(weight) > Negligible ? term.At(delta, tau, weight) : default;
        }

        return sum;
    }

    /// <summary>Below the critical temperature, it keeps to the side of the boiling line on which the pressure lies.</summary>
    private (double Low, double High, double Guess) Bracket(double pressure)
    {
        CriticalPoint critical = equation.Critical;
        double densest = 4 * critical.Density, guess = Math.Min(pressure / (equation.GasConstant * temperature), 2 * critical.Density);
        if (temperature >= critical.Temperature)
        {
            return (0, densest, guess);
        }

        if (PhaseEquilibrium.IsLiquid(equation, temperature, pressure))
        {
            double liquid = equation.BoilingLine.LiquidDensity(temperature, critical);
            return (0.98 * liquid, densest, liquid);
        }

        double vapour = equation.BoilingLine.VapourDensity(temperature, critical);
        return (0, 1.02 * vapour, Math.Min(guess, vapour));
    }

    /// <summary>One for each term of the longest equation.</summary>
    [InlineArray(56)]
    private struct Weights
    {
        private double first;
    }
}

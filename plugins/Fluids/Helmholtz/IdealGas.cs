namespace HxPlugins.Fluids.Helmholtz;

/// <summary>
/// The ideal gas's Helmholtz energy over RT: ln(delta) + c ln(tau) + sum n tau^t + sum n ln(1 - exp(-theta tau)).
/// The papers' two further constants only fix the zeros of enthalpy and entropy, and may be left out.
/// </summary>
internal sealed class IdealGas(double logTau, (double N, double T)[] powers, (double N, double Theta)[] vibrations)
{
    /// <summary>The internal energy over RT, and cv over R.</summary>
    public (double Energy, double Cv) At(double tau)
    {
        double energy = logTau, cv = logTau;
        foreach ((double n, double t) in powers)
        {
            double term = n * t * Math.Pow(tau, t);
            energy += term;
            cv -= term * (t - 1);
        }

        foreach ((double n, double theta) in vibrations)
        {
            double u = theta * tau, e = Math.Exp(-u), term = n * u * e / (1 - e);
            energy += term;
            cv += term * u / (1 - e);
        }

        return (energy, cv);
    }

    /// <summary>The Helmholtz energy itself, over RT.</summary>
    public double Helmholtz(double delta, double tau) => Math.Log(delta) + (logTau * Math.Log(tau))
        + powers.Sum(term => term.N * Math.Pow(tau, term.T)) + vibrations.Sum(term => term.N * Math.Log(1 - Math.Exp(-term.Theta * tau)));
}

using System.Numerics;

namespace AuditoryModel;

/// <summary>
/// A piano's middle C: a flexible string with fixed ends, struck by a felt hammer whose force is a power of its compression,
/// solved by finite differences. The constants are those of Blatnik (2011, appendix B.6).
/// </summary>
public sealed record StruckString
{
    private const int Segments = 240, StepsPerPeriod = 2 * Segments, Harmonics = 40;
    private const double LengthMetres = 0.62, TensionNewtons = 650, HammerKilograms = 3.3e-3, FeltStiffness = 1e11,
        FeltExponent = 3;

    // The thesis's string has no losses. This one fades by 60 dB in 7 s.
    private const double DecayPerSecond = 1;

    /// <summary>The pitch to which the string is tuned: C4.</summary>
    public static double NominalHz => 261.625;

    /// <summary>The hammer's speed when it meets the string, from 0.1 to 10; 3 by default.</summary>
    public double HammerMetresPerSecond
    {
        get;
        init => field = BadInputException.Within(value, 0.1, 10, "the hammer's speed", "m/s");
    } = 3;

    /// <summary>Where the hammer strikes, as a share of the length from 0.02 to 0.5; one eighth by default.</summary>
    public double StrikePosition
    {
        get;
        init => field = BadInputException.Within(value, 0.02, 0.5, "the strike position");
    } = 0.125;

    /// <summary>The force on the bridge from the moment of the strike, as a share of the tension, for up to 60 s.</summary>
    public Signal Simulate(double seconds)
    {
        int rate = (int)(StepsPerPeriod * NominalHz);
        return Signal.FromSamples(
            BridgeForce((int)(rate * BadInputException.Within(seconds, 0.001, 60, "the duration", "s"))), rate);
    }

    /// <summary>The first 40 harmonics of the string once the hammer has left it, as a steady timbre for any note.</summary>
    public Timbre ToTimbre()
    {
        const int Settled = 12 * StepsPerPeriod;
        float[] period = BridgeForce(Settled + StepsPerPeriod)[Settled..];
        double[] amplitudes = [.. Enumerable.Range(1, Harmonics).Select(harmonic => Amplitude(period, harmonic))];
        double strongest = amplitudes.Max();
        string name = this == new StruckString() ? "string" : Invariant(
            $"string:speed={HammerMetresPerSecond},position={StrikePosition}");

        // Partials 80 dB down are not heard, but a model that ignores amplitudes would count them.
        return Timbre.FromPartials(
            name, amplitudes.Select((a, index) => (index + 1.0, a / strongest)).Where(p => p.Item2 > 1e-4));
    }

    private static double Amplitude(float[] period, int harmonic)
    {
        Complex sum = 0;
        for (int n = 0; n < period.Length; n++)
        {
            double undecayed = period[n] * Math.Exp(DecayPerSecond * n / (StepsPerPeriod * NominalHz));
            sum += Complex.FromPolarCoordinates(undecayed, 2 * Math.PI * harmonic * n / period.Length);
        }

        return sum.Magnitude;
    }

    /// <summary>A wave crosses one segment in each step, and at that Courant number of 1 the scheme has no dispersion.</summary>
    private float[] BridgeForce(int steps)
    {
        double dx = LengthMetres / Segments, dt = 1 / (StepsPerPeriod * NominalHz), loss = DecayPerSecond * dt;
        double metresPerNewton = dx / TensionNewtons / (1 + loss), hammer = 0, speed = HammerMetresPerSecond;

        // The felt presses on the nodes around the strike, under a triangle four segments wide.
        int first = (int)(StrikePosition * Segments) - 1;
        double[] felt = [.. Enumerable.Range(first, 4).Select(node => (2 - Math.Abs(node - StrikePosition * Segments)) / 4)];
        double[] now = new double[Segments + 1], before = new double[Segments + 1];
        var force = new float[steps];
        for (int step = 0; step < steps; step++)
        {
            double compression = hammer;
            for (int k = 0; k < felt.Length; k++)
                compression -= felt[k] * now[first + k];
            double newtons = compression > 0 ? FeltStiffness * Math.Pow(compression, FeltExponent) : 0;
            speed -= newtons / HammerKilograms * dt;
            hammer += speed * dt;

            for (int node = 1; node < Segments; node++)
                before[node] = (now[node - 1] + now[node + 1] - (1 - loss) * before[node]) / (1 + loss);
            for (int k = 0; k < felt.Length; k++)
                before[first + k] += felt[k] * newtons * metresPerNewton;
            (now, before) = (before, now);
            force[step] = (float)(now[Segments - 1] / dx);
        }

        return force;
    }
}

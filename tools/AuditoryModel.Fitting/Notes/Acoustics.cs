using FftFlat;

namespace AuditoryModel.Fitting;

/// <summary>What a body, a room and a microphone do to a sound, drawn by chance.</summary>
internal static class Acoustics
{
    private const int TransformLength = 1 << 18;
    private static readonly ThreadLocal<RealFourierTransform> Fft = new(() => new(TransformLength));

    /// <summary>A few peaks and dips, and sometimes a loss of bass.</summary>
    public static void Colour(float[] samples, Random random)
    {
        double before = SampleStatistics.Of(samples).Rms;
        for (int peaks = random.Next(1, 4); peaks > 0; peaks--)
            Filter(samples, random.Scale(100, 4000), random.Scale(0.5, 3), Draws.Gain(random.Between(-10, 12)) - 1, low: 0);
        if (random.Chance(0.35))
            Filter(samples, random.Scale(60, 350), 0.7, band: -1, low: -1);
        float gain = (float)(before / (SampleStatistics.Of(samples).Rms + 1e-9));
        foreach (ref float sample in samples.AsSpan())
            sample *= gain;
    }

    /// <summary>Adds a room, as noise that dies away and grows duller.</summary>
    public static void Reverberate(float[] samples, Random random)
    {
        double seconds = random.Scale(0.15, 2.4);
        var response = new double[TransformLength + 2];
        double energy = 0;
        double noise = 0;
        double envelope = 1;
        double fall = Draws.Gain(-60 / (seconds * NoteSample.RateHz));
        int length = (int)(seconds * NoteSample.RateHz);
        for (int n = random.Next(30, 500); n < length; n++, envelope *= fall)
        {
            noise = double.Lerp(random.Between(-1, 1), noise, 0.2 + 0.6 * n / length);
            response[n] = envelope * noise;
            energy += response[n] * response[n];
        }

        response[0] = Math.Sqrt(energy) * Draws.Gain(random.Between(-3, 16));
        var sound = new double[TransformLength + 2];
        for (int n = 0; n < samples.Length; n++)
            sound[n] = samples[n];
        var fft = Fft.Value!;
        var spectrum = fft.Forward(sound);
        var room = fft.Forward(response);
        for (int k = 0; k < spectrum.Length; k++)
            spectrum[k] *= room[k];
        fft.Inverse(spectrum);
        for (int n = 0; n < samples.Length; n++)
            samples[n] = (float)sound[n];
    }

    /// <summary>Adds noise of some colour between white and brown.</summary>
    public static void AddNoise(float[] samples, double rms, Random random)
    {
        double memory = 1 - random.Scale(0.005, 1);
        double white = random.Between(0, 1);
        var noise = new float[samples.Length];
        double low = 0;
        for (int n = 0; n < noise.Length; n++)
        {
            double next = random.Between(-1, 1);
            low = memory * low + next;
            noise[n] = (float)(low + white * next);
        }

        Colour(noise, random);
        float gain = (float)(rms / SampleStatistics.Of(noise).Rms);
        for (int n = 0; n < noise.Length; n++)
            samples[n] += gain * noise[n];
    }

    /// <summary>Adds shares of a state-variable filter's band-pass and low-pass outputs to its input.</summary>
    private static void Filter(float[] samples, double hz, double q, double band, double low)
    {
        double g = Math.Tan(Math.PI * hz / NoteSample.RateHz);
        double scale = 1 / (1 + g * (g + 1 / q));

        // The offset keeps the state out of the slow denormal range in pauses.
        const double Rest = 1e-20;
        double bandState = 0;
        double lowState = 0;
        foreach (ref float sample in samples.AsSpan())
        {
            double bandPass = scale * (bandState + g * (sample + Rest - lowState));
            double lowPass = lowState + g * bandPass;
            bandState = 2 * bandPass - bandState;
            lowState = 2 * lowPass - lowState;
            sample += (float)(band / q * bandPass + low * lowPass);
        }
    }
}

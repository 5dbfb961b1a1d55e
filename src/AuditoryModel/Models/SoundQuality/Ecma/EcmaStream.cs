namespace AuditoryModel;

/// <summary>
/// Runs pressure at <see cref="ModelRate"/> through the roughness model of ECMA-418-2. It allocates nothing once running.
/// A frame comes out at most 0.192 s after its time, and does not depend on how the input is divided.
/// </summary>
internal sealed class EcmaStream
{
    private const int Hop = EcmaFilterbank.Run * EcmaFilterbank.RunsPerBlock / 4;
    private const int LongestTile = 1024;
    private const int Reach = HilbertFilter.Reach;

    private static readonly ModulationWeights[] Weights =
        [.. Enumerable.Range(0, EcmaBands.Count).Select(band => new ModulationWeights(EcmaBands.CentreHz(band)))];

    private readonly Resampler resampler;
    private readonly EcmaEar ear;
    private readonly EcmaFilterbank bank;
    private readonly EnvelopeSpectra spectra;
    private readonly RoughnessFrames frames;

    // The ear's output. The next sample for the filterbank is at Reach.
    private readonly float[] heard = new float[2 * Reach + LongestTile];
    private readonly AlignedBuffer<float> quadrature = new(LongestTile);
    private readonly double[] amplitudes = new double[EcmaBands.Count];
    private int filled = Reach;
    private long fed;

    // The sample at which the filterbank stops, once the sound has ended.
    private long end = long.MaxValue;

    /// <param name="width">The vectors to use.</param>
    /// <param name="soundField">The field in which the sound is heard.</param>
    /// <param name="onFrame">Takes each frame's number and its roughness in asper.</param>
    public EcmaStream(VectorWidth width, SoundField soundField, Action<long, double> onFrame)
    {
        resampler = new(ModelRate.Hz, EcmaBands.RateHz, width);
        ear = new(soundField);
        bank = new(width);
        spectra = new(bank);
        frames = new(onFrame);
    }

    private long Position => bank.Runs * EcmaFilterbank.Run;

    public void Feed(ReadOnlySpan<float> pressure)
    {
        fed += pressure.Length;
        while (!pressure.IsEmpty && Position < end)
        {
            var room = resampler.InputBuffer();
            int count = Math.Min(room.Length, pressure.Length);
            pressure[..count].CopyTo(room);
            pressure = pressure[count..];
            resampler.Commit(count);
            Drain();
        }
    }

    /// <summary>Ends the sound with a block that reaches its last whole run, and gives the remaining frames.</summary>
    public void Finish()
    {
        long length = fed * EcmaBands.RateHz / ModelRate.Hz;
        end = length - length % EcmaFilterbank.Run;
        Span<float> silence = stackalloc float[256];
        while (Position < end)
            Feed(silence);
        frames.Finish(length);
    }

    private void Drain()
    {
        while (Position < end)
        {
            int count = resampler.Drain(heard.AsSpan(filled));
            if (count == 0)
                return;
            ear.Process(heard.AsSpan(filled, count));
            filled += count;
            while (Position < end && filled - 2 * Reach >= HilbertFilter.Step)
                RunTile();
        }
    }

    private void RunTile()
    {
        int ready = (filled - 2 * Reach) / HilbertFilter.Step * HilbertFilter.Step;
        int count = Math.Min(ready, Hop - (int)(Position % Hop));
        HilbertFilter.Apply(heard, quadrature.Span[..count], bank.Layout.Width);
        count = (int)Math.Min(count, end - Position);
        bank.Process(heard.AsSpan(Reach, count), quadrature.Span[..count]);
        heard.AsSpan(count, filled - count).CopyTo(heard);
        filled -= count;
        if (Position % Hop == 0 || Position == end)
            AnalyseBlock();
    }

    private void AnalyseBlock()
    {
        spectra.Update();
        for (int band = 0; band < amplitudes.Length; band++)
            amplitudes[band] = Weights[band].Amplitude(spectra.Of(band));
        frames.Add(Position, amplitudes);
    }
}

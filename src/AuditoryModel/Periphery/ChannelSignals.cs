using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>A place in the chain at which its signals can be read.</summary>
public enum Tap
{
    /// <summary>After the outer ear: one channel.</summary>
    OuterEar,

    /// <summary>After the filterbank: the motion of the basilar membrane.</summary>
    Filterbank,

    /// <summary>After the hair cells: the activity of the auditory nerve.</summary>
    HairCells,
}

/// <summary>Receives the next samples of every channel. The span is valid only during the call.</summary>
/// <param name="samples">A whole number of samples, with their channels interleaved and the lowest first.</param>
public delegate void ChannelBlockHandler(ReadOnlySpan<float> samples);

/// <summary>
/// The output of one stage of the ear at 44.1 kHz, silence and the stages' delays included. The built-in stages' unit is
/// 20 µPa. Samples are computed as they are read, so any length fits in memory.
/// </summary>
public sealed class ChannelSignals
{
    private readonly Sound sound;
    private readonly CochleaSettings settings;

    private ChannelSignals(Sound sound, Tap tap, CochleaSettings settings)
    {
        this.sound = sound;
        this.settings = settings;
        Tap = Setting.Defined(tap, "the tap");
        CentresHz = tap == Tap.OuterEar ? [] : settings.CentresHz().AsReadOnly();
        Length = sound.Extent.WholeLength;
    }

    /// <summary>Where the signals are read.</summary>
    public Tap Tap { get; }

    /// <summary>The centre frequency of each channel; empty for the outer ear.</summary>
    public IReadOnlyList<double> CentresHz { get; }

    /// <summary>The number of channels; 1 for the outer ear.</summary>
    public int Channels => Math.Max(1, CentresHz.Count);

    /// <summary>The number of samples in each channel.</summary>
    public long Length { get; }

    /// <summary>The signals of a sound in the default ear.</summary>
    /// <exception cref="BadInputException">The sound is silent.</exception>
    public static ChannelSignals Of(Sound sound, Tap tap) => new(sound, tap, CochleaSettings.Default);

    /// <summary>The signals of a sound in any ear.</summary>
    /// <exception cref="BadInputException">The sound is silent.</exception>
    public static ChannelSignals Of(Sound sound, Tap tap, CochleaSettings cochlea) => new(sound, tap, cochlea);

    /// <summary>Computes the samples in order, a block at a time.</summary>
    public void Read(ChannelBlockHandler onBlock)
    {
        using var pass = new Pass(this);
        for (var block = pass.Next(); !block.IsEmpty; block = pass.Next())
            onBlock(block.Span);
    }

    /// <summary>One channel as a signal of its own. Each pass over it runs the stages again.</summary>
    /// <param name="channel">Its place in <see cref="CentresHz"/>, from 0.</param>
    public Signal Channel(int channel)
    {
        BadInputException.Within(channel, 0, Channels - 1, "the channel");
        return Signal.Derived(() => new ChannelReader(new(this), channel, Channels), ModelRate.Hz, sound.Signal.StartSeconds);
    }

    /// <summary>All samples, indexed by sample and channel. A second of 64 channels takes 11 MB.</summary>
    /// <exception cref="BadInputException">They do not fit one array.</exception>
    public float[,] ToArray()
    {
        if (Length * Channels > Array.MaxLength)
            throw new BadInputException("is too long for one array of all its channels; stream them with Read");
        var matrix = new float[Length, Channels];
        int row = 0;
        Read(block =>
        {
            block.CopyTo(MemoryMarshal.CreateSpan(ref matrix[row, 0], block.Length));
            row += block.Length / Channels;
        });
        return matrix;
    }

    private FilterbankProcessor StartInnerEar() => Tap switch
    {
        Tap.OuterEar => (input, channels) => input.CopyTo(channels),
        Tap.Filterbank => settings.Filterbank.Start(CentresHz),
        _ => InnerEar.StartStages(settings, new([.. CentresHz], VectorWidths.Best)),
    };

    private sealed class Pass(ChannelSignals signals) : IDisposable
    {
        private readonly OuterEarStream outerEar = new(signals.settings.OuterEar, VectorWidths.Best);
        private readonly FilterbankProcessor innerEar = signals.StartInnerEar();
        private readonly float[] block = new float[Chain.BlockLength];
        private readonly float[] channels = new float[Chain.BlockLength * signals.Channels];
        private readonly SampleReader pressure = signals.sound.Extent.OpenWaveform(signals.sound.Level);
        private long left = signals.Length;

        public ReadOnlyMemory<float> Next()
        {
            int count = (int)Math.Min(left, block.Length);
            if (count == 0)
                return default;
            left -= count;
            block.AsSpan(pressure.Fill(block)).Clear();
            outerEar.Process(block);
            var output = channels.AsMemory(0, count * signals.Channels);
            innerEar(block.AsSpan(0, count), output.Span);
            return output;
        }

        public void Dispose() => pressure.Dispose();
    }

    private sealed class ChannelReader(Pass pass, int channel, int channels) : SampleReader
    {
        private ReadOnlyMemory<float> rest;

        public override int Read(Span<float> samples)
        {
            if (rest.IsEmpty)
                rest = pass.Next();
            var interleaved = rest.Span;
            int count = Math.Min(samples.Length, interleaved.Length / channels);
            for (int n = 0; n < count; n++)
                samples[n] = interleaved[n * channels + channel];
            rest = rest[(count * channels)..];
            return count;
        }

        protected override void Dispose(bool disposing)
        {
            pass.Dispose();
            base.Dispose(disposing);
        }
    }
}

using System.Globalization;
using AuditoryModel.IO;
using MathNet.Numerics.Distributions;

namespace AuditoryModel.Fitting;

/// <summary>The share of voiced labels that a track has within 50 cents, and of all labels whose voicing it has right.</summary>
internal readonly record struct PitchScore(double Pitch, double Voicing)
{
    /// <summary>Pools pairs of a label and the pitch tracked at its time; 0 is unvoiced.</summary>
    public static PitchScore Of(IEnumerable<(double LabelHz, double TrackedHz)> pairs)
    {
        var all = pairs.ToList();
        return new(
            all.Where(pair => pair.LabelHz > 0)
                .Average(pair => Math.Abs(Cents.FromRatio(pair.TrackedHz / pair.LabelHz)) < 50 ? 1.0 : 0),
            all.Average(pair => pair.LabelHz > 0 == pair.TrackedHz > 0 ? 1.0 : 0));
    }

    public override string ToString() => Invariant($"{100 * Pitch:F1} / {100 * Voicing:F1}");
}

/// <summary>A recording, and its pitch at some times.</summary>
internal sealed record LabelledRecording(string Name, Signal Signal, (double Seconds, double Hz)[] Labels)
{
    public const double HopSeconds = 0.005;

    /// <summary>Reads audio, and a CSV of seconds and Hz.</summary>
    public static LabelledRecording Read(string audio, string labels)
    {
        var signal = AudioFile.Read(audio).Signal;
        var rows = File.ReadLines(labels)
            .Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)));
        return new(
            Path.GetFileNameWithoutExtension(audio), Signal.FromSamples(signal.ToArray(), signal.SampleRate),
            [.. rows.Select(row => (row[0], row[1]))]);
    }

    /// <summary>The same with seeded white noise, some decibels below its RMS.</summary>
    public LabelledRecording WithNoise(double belowDb, int seed)
    {
        float[] samples = Signal.ToArray();
        double deviation = Math.Sqrt(samples.Average(x => (double)x * x)) * Math.Pow(10, -belowDb / 20);
        var noise = new Normal(0, deviation, new Random(seed));
        return this with { Signal = Signal.FromSamples(Array.ConvertAll(samples, x => (float)(x + noise.Sample())), Signal.SampleRate) };
    }

    /// <summary>Each label beside our track's nearest frame.</summary>
    public (double LabelHz, double TrackedHz)[] Tracked(PitchConstants constants, double hopSeconds = HopSeconds)
    {
        var settings = new TrackSettings { Models = [], HopSeconds = hopSeconds, PitchConstants = constants };
        return Beside([.. Track.Of(Sound.Of(Signal), settings).Select(frame => (frame.Seconds, frame.PitchHz ?? 0))]);
    }

    /// <summary>Each label beside the nearest of some evenly spaced frames.</summary>
    public (double LabelHz, double TrackedHz)[] Beside((double Seconds, double Hz)[] frames)
    {
        double hop = (frames[^1].Seconds - frames[0].Seconds) / (frames.Length - 1);
        return Array.ConvertAll(Labels, label =>
            (label.Hz, frames[Math.Clamp((int)Math.Round((label.Seconds - frames[0].Seconds) / hop), 0, frames.Length - 1)].Hz));
    }
}

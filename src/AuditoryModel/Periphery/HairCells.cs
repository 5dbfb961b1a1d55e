using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>The third stage: from the motion of the basilar membrane to the activity of the auditory nerve.</summary>
public abstract record HairCells : Stage
{
    /// <summary>A half-wave rectifier, then a first-order Butterworth low-pass at 1 kHz.</summary>
    public static HairCells Rectifier { get; } = new RectifyingCells();

    /// <summary>By how much the output lags the input. Pitch tracks allow for it.</summary>
    public virtual double DelaySeconds => 0;

    /// <summary>Starts a stream of the given channels, which come interleaved with the lowest first.</summary>
    public abstract StageProcessor Start(IReadOnlyList<double> centresHz);

    private sealed record RectifyingCells : HairCells
    {
        // At -180 dB SPL, this keeps the state out of the slow denormal range during silence.
        private const float Rest = 1e-9f;

        public override bool ScalesWithLevel => true;

        public override double SettlingSeconds => 0.003;

        public override double DelaySeconds => 2.0 / SampleRate;

        public override StageProcessor Start(IReadOnlyList<double> centresHz)
        {
            var smooth = new float[centresHz.Count];
            return samples => Process(samples, smooth);
        }

        public override string ToString() => "rectifier";

        [MethodImpl(Jit.Kernel)]
        private static void Process(Span<float> samples, Span<float> smooth)
        {
            float pole = (float)GammatoneCoefficients.HairCellPole;
            float gain = (float)GammatoneCoefficients.EnvelopeGain;
            for (; !samples.IsEmpty; samples = samples[smooth.Length..])
            {
                int c = 0;
                for (; c <= smooth.Length - Vector<float>.Count; c += Vector<float>.Count)
                {
                    var before = new Vector<float>(smooth[c..]);
                    var next = pole * before + Vector.MaxNative(gain * new Vector<float>(samples[c..]), new(Rest));
                    (next + before).CopyTo(samples[c..]);
                    next.CopyTo(smooth[c..]);
                }

                for (; c < smooth.Length; c++)
                {
                    float next = pole * smooth[c] + Math.Max(gain * samples[c], Rest);
                    samples[c] = next + smooth[c];
                    smooth[c] = next;
                }
            }
        }
    }
}

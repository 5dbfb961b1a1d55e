using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// Reads a curve at every bin of the <see cref="PitchGrid"/>: its highest point in the bin, or between two points.
/// </summary>
internal sealed class GridSampler
{
    private readonly (int Below, float Fraction, int First, int Last)[] places =
        new (int, float, int, int)[PitchGrid.PartialBins];

    /// <param name="length">The number of the curve's points.</param>
    /// <param name="placeOfHz">Where on the curve a frequency lies; it may fall as well as rise.</param>
    public GridSampler(int length, Func<double, double> placeOfHz)
    {
        for (int bin = 0; bin < places.Length; bin++)
        {
            double centre = Place(bin);
            double low = Math.Min(Place(bin - 0.5), Place(bin + 0.5));
            double high = Math.Max(Place(bin - 0.5), Place(bin + 0.5));
            places[bin] = ((int)centre, (float)(centre % 1), (int)Math.Ceiling(low), (int)high);
        }

        double Place(double bin) => Math.Clamp(placeOfHz(PitchGrid.HzOfMidi(PitchGrid.MidiOfBin(bin))), 0, length - 2);
    }

    [MethodImpl(Jit.Inline)]
    public float At(ReadOnlySpan<float> curve, int bin)
    {
        var (below, fraction, first, last) = places[bin];
        float value = float.Lerp(curve[below], curve[below + 1], fraction);
        for (int point = first; point <= last; point++)
            value = float.MaxNative(value, curve[point]);
        return value;
    }
}

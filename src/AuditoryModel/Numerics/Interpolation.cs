namespace AuditoryModel;

internal static class Interpolation
{
    /// <summary>Reads a table at <paramref name="hz"/>, linearly in log frequency, holding the end values beyond it.</summary>
    public static double LogFrequency(ReadOnlySpan<double> tableHz, ReadOnlySpan<double> values, double hz)
    {
        if (hz <= tableHz[0])
            return values[0];
        for (int i = 1; i < values.Length; i++)
        {
            if (hz < tableHz[i])
            {
                return double.Lerp(
                    values[i - 1], values[i], Math.Log(hz / tableHz[i - 1]) / Math.Log(tableHz[i] / tableHz[i - 1]));
            }
        }

        return values[^1];
    }

    /// <summary>The means of values at rising places, under a Gaussian round each.</summary>
    public static double[] Smooth(double[] places, double[] values, double deviation)
    {
        var smoothed = new double[values.Length];
        for (int i = 0, first = 0; i < smoothed.Length; i++)
        {
            while (places[i] - places[first] > 5 * deviation)
                first++;
            double total = 0;
            for (int j = first; j < values.Length && places[j] - places[i] <= 5 * deviation; j++)
            {
                double distance = (places[j] - places[i]) / deviation;
                double weight = Math.Exp(-distance * distance / 2);
                smoothed[i] += weight * (values[j] - values[i]);
                total += weight;
            }

            // Taken from the value itself, a level curve stays exactly level and does not correlate by its rounding.
            smoothed[i] = values[i] + smoothed[i] / total;
        }

        return smoothed;
    }

    /// <summary>The vertex of the parabola through three equally spaced values, as an offset from the middle one.</summary>
    public static (double Offset, double Value) Vertex(double before, double at, double after)
    {
        double curvature = before - 2 * at + after;
        double offset = curvature == 0 ? 0 : 0.5 * (before - after) / curvature;
        return (offset, at - 0.25 * (before - after) * offset);
    }
}

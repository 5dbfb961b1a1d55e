namespace AuditoryModel.Benchmarks;

internal static class Noise
{
    public static float[] Samples(int count)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, count).Select(_ => 1000 * (random.NextSingle() - 0.5f))];
    }
}

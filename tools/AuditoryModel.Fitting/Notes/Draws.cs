namespace AuditoryModel.Fitting;

/// <summary>The ways in which the music of the fit is varied.</summary>
internal static class Draws
{
    public static double Between(this Random random, double low, double high) => low + (high - low) * random.NextDouble();

    /// <summary>Even on a logarithmic scale.</summary>
    public static double Scale(this Random random, double low, double high) => low * Math.Pow(high / low, random.NextDouble());

    public static double Normal(this Random random, double deviation) =>
        deviation * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());

    public static bool Chance(this Random random, double probability) => random.NextDouble() < probability;

    public static T OneOf<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public static double Gain(double db) => Math.Pow(10, db / 20);
}

namespace AuditoryModel;

/// <summary>Every model works at the rate at which SC is defined.</summary>
internal static class ModelRate
{
    public const int Hz = 44_100;

    public static int Samples(double seconds) => (int)Math.Round(seconds * Hz);
}

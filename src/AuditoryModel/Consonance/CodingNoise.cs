namespace AuditoryModel;

/// <summary>The warning for a sound from a lossy file.</summary>
internal static class CodingNoise
{
    /// <summary>How the warning starts.</summary>
    public const string Notice = "coding noise ";

    public static void Warn(IEnumerable<Model> models)
    {
        var moved = models.Where(model => model.IsMovedByCodingNoise).ToList();
        if (moved.Count == 0)
            return;
        bool hasSc = moved.Exists(model => model is SensoryConsonance);
        string others = string.Join(", ", moved.Where(model => model is not SensoryConsonance));
        string effect = (hasSc, others) switch
        {
            (true, "") => "lowers sc",
            (true, _) => $"lowers sc and can move {others}",
            _ => $"can move {others}",
        };
        Warnings.Give($"{Notice}{effect}; use WAV or FLAC that was never in a lossy format");
    }
}

namespace AuditoryModel.Operations;

/// <summary>Every command, by the name that each front end gives it.</summary>
internal static class Catalogue
{
    public static readonly Entry[] All =
    [
        new("consonance", () => new ConsonanceCommand()),
        new("pitch", () => new PitchCommand()),
        new("notes", () => new NotesCommand()),
        new("chords", () => new ChordsCommand()),
        new("cochleagram", () => new CochleagramCommand()),
        new("signals", () => new SignalsCommand()),
        new("synth", () => new SynthCommand()),
        new("tones", () => new TonesCommand()),
        new("models", () => new ModelsCommand()),
        new("curve", () => new CurveCommand()),
        new("compare", () => new CompareCommand()),
        new("evaluate", () => new EvaluateCommand()),
        new("explain", () => new ExplainCommand()),
        new("track", () => new TrackCommand()),
        new("batch", () => new BatchCommand()),
        new("merge", () => new MergeCommand()),
        new("temperament list", () => new ListCommand()),
        new("temperament show", () => new ShowCommand()),
        new("temperament frequencies", () => new FrequenciesCommand()),
        new("temperament purity", () => new PurityCommand()),
        new("temperament keys", () => new KeysCommand()),
        new("temperament rank", () => new RankCommand()),
        new("temperament design", () => new DesignCommand()),
        new("temperament survey", () => new SurveyCommand()),
        new("temperament export", () => new ExportCommand()),
        new("report", () => new ReportCommand()),
    ];

    /// <summary>A fresh run of a command, or of <c>describe</c>, which lists them; null if there is none of that name.</summary>
    public static Operation? Create(string name) =>
        name == "describe" ? new DescribeCommand() : Array.Find(All, entry => entry.Name == name)?.Create();

    internal sealed record Entry(string Name, Func<Operation> Create);
}

namespace AuditoryModel.Cli;

internal sealed class TemperamentVerb()
    : Verb("temperament", "Judges tunings, and designs better ones", "auditory temperament rank")
{
    protected override Verb[] Children =>
    [
        new ListVerb(), new ShowVerb(), new FrequenciesVerb(), new PurityVerb(), new KeysVerb(), new RankVerb(), new DesignVerb(),
        new SurveyVerb(), new ExportVerb(),
    ];
}

using System.CommandLine;

namespace AuditoryModel.Cli;

internal sealed class ListVerb() : Verb("list", "The catalogue of temperaments", "auditory temperament list")
{
    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        using (var rows = terminal.Rows(new("name"), new("notes", "0"), new("description")))
        {
            foreach (var tuning in Temperaments.All)
                rows.Add(tuning.Name, tuning.Notes, tuning.Description);
        }

        terminal.Explain("Also Nedo for N equal steps (19edo), li:a=CENTS for Li's family, and any Scala .scl file.");
    }
}

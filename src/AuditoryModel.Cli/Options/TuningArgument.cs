using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

internal sealed class TuningArgument : Argument<string>
{
    public const string Forms = "a name from 'temperament list', 19edo, li:a=-1, or a .scl file";

    public TuningArgument()
        : base("tuning") => Description = $"The tuning: {Forms}";

    public string Given(ParseResult parsed) => parsed.GetRequiredValue(this);

    /// <summary>The tuning and what is made of it. A fault in either is put down to its name.</summary>
    public (Tuning Tuning, T Result) Read<T>(ParseResult parsed, Func<Tuning, T> use) =>
        BadInputException.About(Given(parsed), () =>
        {
            var tuning = ScalaFile.Resolve(Given(parsed));
            return (tuning, use(tuning));
        });

    public Tuning Read(ParseResult parsed) => Read(parsed, tuning => tuning).Tuning;
}

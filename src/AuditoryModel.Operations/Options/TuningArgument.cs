using AuditoryModel.IO;

namespace AuditoryModel.Operations;

internal sealed class TuningArgument : TextOption
{
    public const string Forms = "a name from 'temperament list', 19edo, li:a=-1, or a .scl, .tun or .syx file";

    public TuningArgument()
        : base("tuning", "", $"The tuning: {Forms}")
    {
        IsArgument = true;
        Presence = Presence.Required;
    }

    /// <summary>The tuning and what is made of it. A fault in either is put down to its name.</summary>
    public (Tuning Tuning, T Result) Read<T>(Func<Tuning, T> use) =>
        BadInputException.About(Value, () =>
        {
            var tuning = ScalaFile.Resolve(Value);
            return (tuning, use(tuning));
        });

    public Tuning Read() => Read(tuning => tuning).Tuning;
}

namespace AuditoryModel.Operations;

internal sealed class DescribeCommand()
    : Operation("Every command's options, as the C interface takes them", "auditory describe --format json")
{
    protected override void Run(Call call)
    {
        using var rows = call.Rows(
            new("command"), new("option"), new("kind"), new("repeatable", "0"), new("required", "0"), new("default"),
            new("help"));
        foreach (var (command, create) in Catalogue.All)
        {
            foreach (var option in create().Options.Where(option => option.Presence != Presence.TerminalOnly))
            {
                int repeatable = option is ListOption ? 1 : 0;
                int required = option.Presence == Presence.Required ? 1 : 0;
                rows.Add(command, option.Name, option.Kind, repeatable, required, option.Default, option.Help);
            }
        }
    }
}

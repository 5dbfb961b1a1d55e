namespace AuditoryModel.Cli;

/// <summary>Only the command has it, since the site would double the time that Python's and R's packages take to build.</summary>
internal sealed class LabCommand(TextWriter screen) : Operation(
    "A lab in the browser: chords, curves and pieces, measured on the page", "auditory lab")
{
    private readonly OutputOption output =
        new("DIR", "Write it as a static site, rather than serve it") { Presence = Presence.Optional };
    private readonly WholeOption port = new("port", "N", "The port on 127.0.0.1 (default {0}, or any if that is taken)", 8440);

    protected override Option[] Declared => [output, port];

    protected override void Run(Call call)
    {
        var site = Site.Read(Path.Combine(AppContext.BaseDirectory, "lab.zip"));
        if (output.IsGiven)
        {
            call.Unused("with --output", port);
            site.Write(output.Value);
            return;
        }

        using var server = new SiteServer(site, port.Value, orAnyPort: !port.IsGiven);
        screen.WriteLine($"The lab is at {server.Address} until you press Ctrl-C.");
        screen.Flush();
        server.Serve().GetAwaiter().GetResult();
    }
}

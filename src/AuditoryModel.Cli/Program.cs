using System.Runtime.InteropServices;
using AuditoryModel.Cli;
using AuditoryModel.IO;

WarmUp.Start(args);
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => OutputFile.DiscardUnfinished());
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => OutputFile.DiscardUnfinished());
using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => HangUp());
using var quit = PosixSignalRegistration.Create(PosixSignal.SIGQUIT, _ => OutputFile.DiscardUnfinished());
var error = new Lazy<TextWriter>(StandardWriters.Error);
var terminal =
    new Terminal(StandardWriters.Output(), () => error.Value, Console.OpenStandardInput, () => !Console.IsErrorRedirected);
return App.Run(args, terminal);

// Killed by this signal, the runtime would leave its own diagnostic sockets behind. The status is the one that a shell reports.
static void HangUp()
{
    OutputFile.DiscardUnfinished();
    Environment.Exit(128 + 1);
}

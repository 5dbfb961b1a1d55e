using System.Runtime.InteropServices;
using System.Text;
using AuditoryModel.Cli;
using AuditoryModel.IO;

WarmUp.Start(args);
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => OutputFile.DiscardUnfinished());
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => OutputFile.DiscardUnfinished());
using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => HangUp());
using var quit = PosixSignalRegistration.Create(PosixSignal.SIGQUIT, _ => OutputFile.DiscardUnfinished());
var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 14) { NewLine = "\n" };
return App.Run(args, new Terminal(output, () => Console.Error, Console.OpenStandardInput, () => !Console.IsErrorRedirected));

// Killed by this signal, the runtime would leave its own diagnostic sockets behind. The status is the one that a shell reports.
static void HangUp()
{
    OutputFile.DiscardUnfinished();
    Environment.Exit(128 + 1);
}

using System.Collections;
using System.ComponentModel;
using System.Diagnostics;
using System.IO.Pipes;

namespace AuditoryModel.IO;

/// <summary>A program whose output is read. No wait for it is without end, and disposing stops it.</summary>
internal abstract class ChildProcess(WatchedStream output, TextReader errors) : IDisposable
{
    private const int ExitMilliseconds = 5000;

    public WatchedStream Output => output;

    /// <summary>Whoever reads it disposes it.</summary>
    public TextReader Errors => errors;

    /// <summary>Null if the program cannot be started.</summary>
    public static ChildProcess? Start(string program, string[] arguments, (string Name, string Value) variable) =>
        OperatingSystem.IsWindows() ? Managed.Run(program, arguments, variable) : Spawned.Run(program, arguments, variable);

    /// <summary>Once the output has ended: whether the program is known to have failed.</summary>
    public bool HasFailed()
    {
        SpinWait.SpinUntil(
            () =>
            {
                Cores.ThrowIfCancelled();
                return Status() is not null;
            },
            ExitMilliseconds);
        return Status() is not (null or 0);
    }

    public virtual void Dispose()
    {
        if (Status() is null)
            Kill();
        output.Dispose();
        SpinWait.SpinUntil(() => Status() is not null, ExitMilliseconds);
    }

    /// <summary>Null while the program runs; 0 unless it failed.</summary>
    protected abstract int? Status();

    protected abstract void Kill();

    private sealed class Managed(Process process)
        : ChildProcess(new BackgroundReader(process.StandardOutput.BaseStream), process.StandardError)
    {
        private int? status;

        public static Managed? Run(string program, string[] arguments, (string Name, string Value) variable)
        {
            var start = new ProcessStartInfo(program, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,

                // A host without a console, such as RGui, would otherwise flash one for every file.
                CreateNoWindow = true,
            };
            start.Environment[variable.Name] = variable.Value;
            try
            {
                return new(Process.Start(start)!);
            }
            catch (Win32Exception)
            {
                return null;
            }
        }

        public override void Dispose()
        {
            base.Dispose();
            status ??= 0;
            process.Dispose();
        }

        protected override int? Status() => status ??= process.HasExited ? process.ExitCode : null;

        protected override void Kill() => process.Kill();
    }

    /// <summary>
    /// On Unix, <see cref="Process"/> learns of an exit only through SIGCHLD, which the host may ignore or, as R's
    /// <c>mclapply</c> does, take for itself.
    /// </summary>
    private sealed class Spawned(int id, PipeStream output, PipeStream errors)
        : ChildProcess(new UnixPipe(output), new StreamReader(errors))
    {
        private int? status;

        public static Spawned? Run(string program, string[] arguments, (string Name, string Value) variable)
        {
            var variables = Environment.GetEnvironmentVariables();
            variables[variable.Name] = variable.Value;
            string?[] environment = [.. variables.Cast<DictionaryEntry>().Select(one => $"{one.Key}={one.Value}"), null];
            var output = new AnonymousPipeServerStream(PipeDirection.In);
            var errors = new AnonymousPipeServerStream(PipeDirection.In);
            using var outputEnd = output.ClientSafePipeHandle;
            using var errorsEnd = errors.ClientSafePipeHandle;

            // The type is opaque. Its largest form, on Linux, has 80 bytes.
            Span<long> actions = stackalloc long[32];
            int id = 0;
            bool hasStarted = Libc.BeginActions(actions) == 0
                && Libc.AddRedirection(actions, (int)outputEnd.DangerousGetHandle(), 1) == 0
                && Libc.AddRedirection(actions, (int)errorsEnd.DangerousGetHandle(), 2) == 0
                && Libc.Spawn(out id, program, actions, 0, [program, .. arguments, null], environment) == 0;
            _ = Libc.EndActions(actions);
            if (hasStarted)
                return new(id, output, errors);
            output.Dispose();
            errors.Dispose();
            return null;
        }

        /// <summary>Where SIGCHLD is ignored, a child that has ended is gone, and its status with it.</summary>
        protected override int? Status() => status ??= Libc.WaitForChild(id, out int found, Libc.NoHang) switch
        {
            0 => null,
            < 0 => 0,
            _ => found,
        };

        protected override void Kill() => _ = Libc.Kill(id, Libc.KillSignal);
    }
}

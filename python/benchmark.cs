// The C# half of benchmark.py: the least CPU time in seconds of SC on one thread, for a file of float32 at 44.1 kHz.
#:project ../src/AuditoryModel/AuditoryModel.csproj
#:property PublishAot=false
#:property InvariantGlobalization=true

using System.Diagnostics;
using System.Runtime.InteropServices;
using AuditoryModel;

float[] samples = MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(args[0])).ToArray();
using var oneThread = Cores.Limit(1);
var whole = Stopwatch.StartNew();
double least = double.MaxValue;
while (whole.Elapsed.TotalSeconds < 3)
{
    var start = Environment.CpuUsage.TotalTime;
    Models.SensoryConsonance.Measure(Sound.Of(Signal.FromSamples(samples, 44_100)));
    least = Math.Min(least, (Environment.CpuUsage.TotalTime - start).TotalSeconds);
}

Console.WriteLine(least);

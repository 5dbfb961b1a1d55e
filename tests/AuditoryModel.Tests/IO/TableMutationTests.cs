using System.Globalization;
using System.Text;

namespace AuditoryModel.Tests;

/// <summary>
/// A damaged table, workbook or tuning file gives a result or one line, in bounded memory.
/// AUDITORY_MUTATIONS sets the number of inputs for each case.
/// </summary>
public class TableMutationTests : Scratch
{
    private static readonly int Count =
        int.Parse(Environment.GetEnvironmentVariable("AUDITORY_MUTATIONS") ?? "400", CultureInfo.InvariantCulture);

    private static readonly string[] Splinters =
    [
        "", " ", "\n", ",", ";", "\t", "|", "\"", "-", "/", ".", "!", "#", "x", "(", "0", "1e308", "-1e308", "2147483647",
        "-2147483648", "999999", "99999999999999999999", "NaN", "```", "Total", "dB", "id", "ZZZZZ", "\u2028", "\0",
    ];

    private static readonly Dictionary<string, string> Parts = Xlsx.Parts(
        Xlsx.Row(1, "<c r=\"A1\" t=\"s\"><v>0</v></c>", "rating", "when")
        + Xlsx.Row(2, "C4 E4", "<c r=\"B2\"><f>1+1</f><v>2</v></c>", "<c s=\"1\"><v>45000</v></c>"));

    [Theory]
    [InlineData("sounds", "```\nstimulus,subject,mean_rating\n,,1-7\nC4,p,1\nD4,p,2\nC4,q,3\nD4,q,5\nTotal,,11\n```\n")]
    [InlineData("sounds", "Title\nid;filename;midi;rating\na;a.wav;60 64;1,5\na;a.wav;60 64;2\nb;;61;NA\n")]
    [InlineData("timbre", "frequency,db\nHz,dB\n200,60\n410.5,-3\nsum,57\n")]
    [InlineData("profile", "cents,mean_rating\n0,0.5\n4.5,0.25\nmean,0.4\n")]
    [InlineData("scl", "! a.scl\nname\n 4\n!\n -193.157\n5/4 third\n3 / 2\n2\n")]
    [InlineData("kbm", "! map\n4\n0\n127\n60\n64\n440.0\n7\n0\nx\n4\n-5\n")]
    [InlineData("tun", "[Scale Begin]\n[Tuning]\nnote 1=90\n[Exact Tuning]\nBaseFreq=8.2\nnote 1=90.5\nnote 2=204\n[Scale End]")]
    [InlineData("tun", "; old\n[Tuning]\nnote 0=0\nnote 60=5990\nnote 127=12700\n")]
    public void Text(string kind, string sample) => Survives(random => Mutate(sample, random), text => kind switch
    {
        "sounds" => NoiseCeiling.Of(SoundTable.Parse(text, Folder, new()).Select(row => row.Ratings)),
        "timbre" => TimbreFile.Parse(text, ""),
        "profile" => DyadProfile.Parse(text),
        "scl" => ScalaFile.Format(ScalaFile.Parse(text, ""), ""),
        "tun" => Play(AnaMark.Parse(text, "")),
        _ => new Keyboard(Temperaments.Equal(7), KeyboardMapFile.Parse(text)).KeyHz(61),
    });

    [Fact]
    public void WorkbookXml() => Survives(
        random =>
        {
            string part = random.Next(2) == 0 ? Xlsx.FirstSheet : Parts.Keys.ElementAt(random.Next(Parts.Count));
            string xml = Parts[part];

            // Most edits break the XML, so half of them change only a number.
            int[] digits = [.. Enumerable.Range(0, xml.Length)
                .Where(i => char.IsAsciiDigit(xml[i]) && !char.IsAsciiDigit(xml[i + 1]))];
            string changed = random.Next(2) == 0
                ? Mutate(xml, random)
                : xml.Insert(digits[random.Next(digits.Length)], Splinters[random.Next(Splinters.Length)]);
            return Xlsx.Pack(new(Parts) { [part] = changed });
        },
        ReadWorkbook);

    [Fact]
    public void WorkbookBytes()
    {
        byte[] sample = Xlsx.Pack(Parts);
        Survives(
            random =>
            {
                byte[] bytes = [.. sample];
                random.NextBytes(bytes.AsSpan(random.Next(bytes.Length - 4), 1 + random.Next(4)));
                return random.Next(10) == 0 ? bytes[..random.Next(bytes.Length)] : bytes;
            },
            ReadWorkbook);
    }

    [Fact]
    public void TuningDump()
    {
        byte[] sample = MidiTuningDump.Format("name", [.. Enumerable.Range(0, 128).Select(key => (double?)(63.0 * key))]);
        Survives(
            random =>
            {
                List<byte> bytes = [.. sample];
                int at = random.Next(random.Next(2) == 0 ? 8 : bytes.Count);
                int length = Math.Min(bytes.Count - at, random.Next(random.Next(2) == 0 ? 4 : 400));
                int added = random.Next(4) == 0 ? random.Next(4) : length;
                byte[] patch = random.GetItems<byte>([0, 1, 4, 0x45, 0x7F, 0x7F, (byte)random.Next(256)], added);
                bytes.RemoveRange(at, length);
                bytes.InsertRange(at, patch);
                return bytes.ToArray();
            },
            bytes => Play(MidiTuningDump.Parse(bytes, "")));
    }

    private static double? Play(Tuning tuning) => new Keyboard(tuning, 440).KeyHz(61);

    private static void Survives<T>(Func<Random, T> make, Func<T, object?> read)
    {
        var random = new Random(2002);
        for (int trial = 0; trial < Count; trial++)
        {
            var input = make(random);
            long before = GC.GetAllocatedBytesForCurrentThread();
            var error = Record.Exception(() => read(input));
            if (error is not (null or BadInputException { Message.Length: > 0 }))
                Assert.Fail($"Trial {trial}, {input}: {error}");
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100 << 20);
        }
    }

    private static string Mutate(string sample, Random random)
    {
        var text = new StringBuilder(sample);
        for (int edits = 1 + random.Next(3); edits > 0; edits--)
        {
            int at = random.Next(text.Length);
            int length = Math.Min(text.Length - at, random.Next(6));
            string patch = random.Next(5) == 0 ? sample[random.Next(sample.Length)..] : Splinters[random.Next(Splinters.Length)];
            text.Remove(at, length).Insert(at, patch);
        }

        return text.ToString();
    }

    private object ReadWorkbook(byte[] bytes) => SoundTable.Parse(
        Workbook.ToCsv(bytes, null, names => ColumnFinder.HeaderScore(names, new())), Folder, new());
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace AuditoryModel.IO;

/// <summary>AnaMark tuning files, version 2.00: sections of <c>key = value</c> lines, with each note in cents.</summary>
internal static partial class AnaMark
{
    private const double MostCents = 1_000_000;

    public static bool HasSection(string text) => KnownSection().IsMatch(text);

    /// <summary>[Tuning] has whole cents, for the synthesisers that read nothing else.</summary>
    public static string Format(string title, double?[] keyCents)
    {
        double[] cents = [.. keyCents.Select((given, key) => given ?? 100 * key)];
        string[] lines =
        [
            "[Scale Begin]",
            "Format = \"AnaMark-TUN\"",
            "FormatVersion = 200",
            "FormatSpecs = \"http://www.mark-henning.de/eternity/tuningspecs.html\"",
            "[Info]",
            $"Name = \"{title}\"",
            $"ID = \"{title.Replace(' ', '_')}\"",
            "[Tuning]",
            .. cents.Select((value, key) => Invariant($"note {key} = {(long)Math.Round(value)}")),
            "[Exact Tuning]",
            Invariant($"BaseFreq = {TuningFile.KeyZeroHz:R}"),
            .. cents.Select((value, key) => Invariant($"note {key} = {Math.Round(value, 10) + 0.0:F10}")),
            "[Scale End]",
        ];
        return string.Join('\n', lines) + '\n';
    }

    public static Tuning Parse(string text, string name)
    {
        var whole = new Dictionary<int, double>();
        var exact = new Dictionary<int, double>();
        double baseHz = TuningFile.KeyZeroHz;
        bool hasExactBase = false;
        string title = "";
        foreach (var entry in Entries(text))
        {
            switch (entry.Section, entry.Key)
            {
                case ("info", "name"):
                    title = entry.Value.Trim('"');
                    break;
                case ("exacttuning", "basefreq"):
                    baseHz = entry.Number() is > 0 and var hz ? hz : throw entry.Bad("BaseFreq must be above 0 Hz");
                    hasExactBase = true;
                    break;
                case ("exacttuning", _):
                    Add(entry, exact);
                    break;
                case ("tuning", not "basefreq"):
                    Add(entry, whole);
                    break;
            }
        }

        bool isExact = exact.Count > 0 || (hasExactBase && whole.Count == 0);
        if (!isExact && whole.Count == 0)
            throw new BadInputException("has no notes under [Exact Tuning] or [Tuning]; save it with one of those sections");
        double[] cents = [.. Enumerable.Range(0, TuningFile.Keys)
            .Select(key => (isExact ? exact : whole).GetValueOrDefault(key, 100 * key))];
        if (exact.Count > 0)
            Complete(cents, exact.Keys.Max());
        double zeroHz = isExact ? baseHz : TuningFile.KeyZeroHz;
        return Tuning.FromKeys(name, title, [.. cents.Select(value => zeroHz * Cents.ToRatio(value))]);
    }

    /// <summary>The format's auto-completion: the highest note given is the period of those that follow.</summary>
    private static void Complete(double[] cents, int highest)
    {
        double period = cents[highest];
        for (int key = highest + 1; key < cents.Length; key++)
            cents[key] = cents[key - highest] + period;
    }

    private static void Add(Entry entry, Dictionary<int, double> notes)
    {
        if (!entry.Key.StartsWith("note", StringComparison.Ordinal)
            || !int.TryParse(entry.Key.AsSpan(4), NumberStyles.None, CultureInfo.InvariantCulture, out int key)
            || key >= TuningFile.Keys)
        {
            throw entry.Bad("expected a note from 0 to 127 and its cents, as in 'note 60 = 6000'");
        }

        double cents = entry.Number();
        if (Math.Abs(cents) > MostCents)
            throw entry.Bad(Invariant($"a note must lie within {MostCents} cents of the base"));
        if (!notes.TryAdd(key, cents) && notes[key] != cents)
            throw entry.Bad(Invariant($"note {key} already has another value"));
    }

    /// <summary>The lines of the first scale. Sections and keys are in lower case, without spaces.</summary>
    private static IEnumerable<Entry> Entries(string text)
    {
        string section = "";
        bool needsEnd = false;
        using var reader = new StringReader(text);
        for (int number = 1; reader.ReadLine()?.Trim() is { } line; number++)
        {
            if (line.StartsWith('[') && line.IndexOf(']', StringComparison.Ordinal) is > 0 and var close)
            {
                section = Plain(line[1..close]);
                needsEnd |= section == "scalebegin";
                if (section == "scaleend")
                    yield break;
            }
            else if (line.Length > 0 && line[0] is not (';' or '#'))
            {
                string[] sides = line.Split('=', 2, StringSplitOptions.TrimEntries);
                yield return new(number, section, Plain(sides[0]), sides.ElementAtOrDefault(1) ?? "");
            }
        }

        if (needsEnd)
            throw new BadInputException("is cut short: it has no [Scale End]");
    }

    private static string Plain(string name) => string.Concat(name.Where(c => !char.IsWhiteSpace(c))).ToLowerInvariant();

    [GeneratedRegex(
        @"^[^\S\n]*\[\s*(scale\s+begin|(exact\s+|functional\s+)?tuning)\s*\][^\S\n]*(;|$)",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex KnownSection();

    private sealed record Entry(int Line, string Section, string Key, string Value)
    {
        public double Number()
        {
            string text = Value.Split(';')[0].Trim();
            return NumberText.MayBeThousands(text)
                ? throw Bad($"'{text}' is ambiguous; write {text.Replace(',', '.')} or {text.Replace(",", "")}")
                : NumberText.Parse(text) ?? throw Bad($"'{text}' is not a number");
        }

        public BadInputException Bad(string cause) => new(Invariant($"line {Line}: {cause}"));
    }
}

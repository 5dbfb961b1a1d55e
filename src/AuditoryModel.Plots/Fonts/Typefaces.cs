using System.Collections.Concurrent;
using ScottPlot;
using SkiaSharp;

namespace AuditoryModel.Plots;

/// <summary>The fonts that pictures can use: the installed ones, and Inter, which is carried in this assembly.</summary>
internal sealed class Typefaces : IFontResolver
{
    private const string Carried = "Inter";
    private static readonly string[] Preferred =
        ["Helvetica Neue", "Segoe UI", "Arial", "Liberation Sans", "DejaVu Sans", "Noto Sans"];

    private static readonly Lazy<Typefaces> OfMachine = new(Register);
    private readonly string[] installed;
    private readonly Lazy<Dictionary<string, string>> files;
    private readonly ConcurrentDictionary<string, SKTypeface?> opened = new();

    /// <param name="installed">The families that Skia knows.</param>
    /// <param name="folders">Where more fonts may lie. They are read only if those families do not serve.</param>
    public Typefaces(string[] installed, string[] folders)
    {
        this.installed = installed;
        files = new(() => FilesByFamily(folders));
        Usual = Preferred.FirstOrDefault(installed.Contains) ?? Preferred.FirstOrDefault(files.Value.ContainsKey) ?? Carried;
    }

    /// <exception cref="BadInputException">Skia does not run here.</exception>
    public static Typefaces Here => OfMachine.Value;

    /// <summary>The family of all text that it can draw.</summary>
    public string Usual { get; }

    /// <summary>A family that has every character of the labels, or else the usual one.</summary>
    public string For(IEnumerable<string> labels) => Covering(string.Concat(labels).ReplaceLineEndings("")) ?? Usual;

    /// <summary>The text, with its accidentals in plain letters if no font can draw it.</summary>
    public string Spell(string text) =>
        Covering(text) is null ? text.Replace('♯', '#').Replace('♭', 'b').Replace("♮", "") : text;

    /// <summary>Gives another font to each label that needs one, as a title in Japanese does.</summary>
    public void Fit(Plot plot)
    {
        var texts = plot.GetPlottables<ScottPlot.Plottables.Text>().Select(text => text.LabelStyle);
        foreach (var label in texts.Concat(plot.Axes.GetAxes().Select(axis => axis.Label)).Append(plot.Axes.Title.Label))
            label.FontName = For([label.Text]);
        plot.Legend.FontName = For(plot.GetPlottables().SelectMany(one => one.LegendItems).Select(item => item.LabelText));
    }

    /// <summary>ScottPlot finds the installed families by itself.</summary>
    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) =>
        installed.Contains(fontName) ? null : Open(fontName);

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
        CreateTypeface(fontName, bold: false, italic: false);

    private static Typefaces Register()
    {
        try
        {
            var typefaces = new Typefaces(SKFontManager.Default.GetFontFamilies(), UnlistedFolders());
            Fonts.FontResolvers.Add(typefaces);
            return typefaces;
        }
        catch (Exception error) when (error.GetBaseException() is DllNotFoundException)
        {
            throw new BadInputException(
                "pictures need Skia, which did not load; it comes for Linux, macOS and Windows on x64 and Arm64", error);
        }
    }

    /// <summary>Skia asks Windows and macOS for their fonts, but on Linux it looks only in /usr/share/fonts.</summary>
    private static string[] UnlistedFolders() => !OperatingSystem.IsLinux() ? [] :
    [
        Path.Join(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData), "fonts"),
        Environment.GetFolderPath(Environment.SpecialFolder.Fonts),
        "/usr/local/share/fonts",
    ];

    /// <summary>Each family's plainest face.</summary>
    private static Dictionary<string, string> FilesByFamily(string[] folders)
    {
        var search = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 4 };
        var paths = folders.Where(Directory.Exists)
            .SelectMany(folder => Directory.EnumerateFiles(folder, "*", search))
            .Where(path => Path.GetExtension(path).ToLowerInvariant() is ".ttf" or ".otf" or ".ttc")
            .Order(StringComparer.Ordinal);
        var faces = new List<(string Family, string Path, (bool, int, int) Oddness)>();
        foreach (string path in paths)
        {
            using var face = SKTypeface.FromFile(path);
            if (face is null)
                continue;
            faces.Add((face.FamilyName, path, (face.IsItalic, Math.Abs(face.FontWeight - 400), Math.Abs(face.FontWidth - 5))));
        }

        return faces.GroupBy(face => face.Family).ToDictionary(same => same.Key, same => same.MinBy(face => face.Oddness).Path);
    }

    private string? Covering(string text) =>
        text.Length == 0 ? Usual : Families().FirstOrDefault(family => Open(family)?.ContainsGlyphs(text) == true);

    private IEnumerable<string> Families()
    {
        yield return Usual;
        yield return Carried;

        // Without this order, a title could be set in whatever ornamental font comes first in the alphabet.
        foreach (string family in installed.OrderByDescending(IsPlain).ThenBy(name => name, StringComparer.Ordinal))
            yield return family;
        foreach (string family in files.Value.Keys)
            yield return family;
    }

    private static bool IsPlain(string family) =>
        Preferred.Contains(family) || family.Split(' ').Any(word => word is "Sans" or "UI" or "Gothic" or "Unicode");

    private SKTypeface? Open(string family) => opened.GetOrAdd(family, name =>
        installed.Contains(name) ? SKTypeface.FromFamilyName(name)
        : name == Carried ? SKTypeface.FromStream(typeof(Typefaces).Assembly.GetManifestResourceStream("Inter.ttf"))
        : files.Value.TryGetValue(name, out string? path) ? SKTypeface.FromFile(path)
        : null);
}

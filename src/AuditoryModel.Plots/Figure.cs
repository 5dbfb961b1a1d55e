using System.Text;
using System.Text.RegularExpressions;
using AuditoryModel.IO;
using ScottPlot;
using SkiaSharp;

namespace AuditoryModel.Plots;

/// <summary>A picture of one or more panels, ready to save.</summary>
public sealed partial class Figure
{
    /// <summary>A PNG has this many pixels to each unit of the layout, which is enough for print.</summary>
    private const int PngScale = 2;

    private readonly int width;
    private readonly int columns;
    private readonly (Plot Plot, int Height)[] panels;

    /// <summary>Lays the panels out in rows of <paramref name="columns"/>, each row as high as its first.</summary>
    internal Figure(int width, IEnumerable<(Plot Plot, int Height)> panels, int columns = 1) =>
        (this.width, this.panels, this.columns) = (width, [.. panels], columns);

    private int Height => panels.Where((_, index) => index % columns == 0).Sum(panel => panel.Height);

    [GeneratedRegex("(?<=<text [^<>]*)font-family=\"[^\"]+")]
    private static partial Regex FontFamily { get; }

    /// <summary>Refuses, before any work is done, a path that <see cref="Save"/> would refuse.</summary>
    /// <exception cref="BadInputException">The name does not end in .png or .svg, or Skia does not run here.</exception>
    public static void Check(string path)
    {
        if (Path.GetExtension(path).ToLowerInvariant() is not (".png" or ".svg"))
            throw new BadInputException($"{path}: a picture's name must end in .png or .svg");
        _ = Typefaces.Here;
    }

    /// <summary>Writes a PNG or an SVG, by the name's ending.</summary>
    public void Save(string path)
    {
        Check(path);
        OutputFile.Write(path, stream => stream.Write(path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) ? Svg() : Png()));
    }

    private byte[] Png()
    {
        using var surface = SKSurface.Create(new SKImageInfo(PngScale * width, PngScale * Height));
        Draw(surface.Canvas, PngScale);
        using var image = surface.Snapshot();
        using var data = image.Encode(SKEncodedImageFormat.Png, 100);
        return data.ToArray();
    }

    private byte[] Svg()
    {
        using var bytes = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(new SKRect(0, 0, width, Height), bytes))
            Draw(canvas, 1);

        // A view box lets the picture scale, and the fallback serves readers who lack the font.
        string svg = Encoding.UTF8.GetString(bytes.ToArray())
            .Replace("<svg ", Invariant($"<svg viewBox=\"0 0 {width} {Height}\" "), StringComparison.Ordinal);
        return Encoding.UTF8.GetBytes(FontFamily.Replace(svg, "$0, sans-serif"));
    }

    private void Draw(SKCanvas canvas, int scale)
    {
        canvas.Clear(SKColors.White);
        int top = 0, panelWidth = width / columns;
        foreach (var row in panels.Chunk(columns))
        {
            for (int column = 0; column < row.Length; column++)
            {
                int saved = canvas.Save();
                canvas.Scale(scale);
                canvas.Translate(column * panelWidth, top);
                Typefaces.Here.Fit(row[column].Plot);
                row[column].Plot.RenderManager.ClearCanvasBeforeEachRender = false;
                row[column].Plot.Render(canvas, new PixelRect(0, panelWidth, row[0].Height, 0));
                canvas.RestoreToCount(saved);
            }

            top += row[0].Height;
        }
    }
}

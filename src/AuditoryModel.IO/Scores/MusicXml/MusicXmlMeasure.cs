namespace AuditoryModel.IO;

/// <summary>One measure of one part, with times in quarter notes from its barline.</summary>
internal sealed class MusicXmlMeasure
{
    /// <summary>Null if its label does not start with a number, as <c>X1</c> for the second half of a split measure.</summary>
    public int? Number { get; init; }

    /// <summary>Null where the music has no metre.</summary>
    public (int Numerator, int Denominator)? Metre { get; set; }

    /// <summary>Where its last note or rest ends.</summary>
    public double Length { get; set; }

    public List<Sounded> Notes { get; } = [];

    public List<(double Start, double QuartersPerMinute)> Tempos { get; } = [];

    /// <summary>The length that its metre asks for; 0 if it has none.</summary>
    public double FullLength => Metre is var (numerator, denominator) ? 4.0 * numerator / denominator : 0;

    internal readonly record struct Sounded(double Start, double End, Note Note, double Cents, bool StartsTie, bool StopsTie);
}

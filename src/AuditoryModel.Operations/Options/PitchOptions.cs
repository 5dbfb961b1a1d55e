using AuditoryModel.IO;

namespace AuditoryModel.Operations;

/// <summary>What puts a tuning at a pitch: the frequency of A4, or a keyboard map.</summary>
internal sealed class PitchOptions
{
    private readonly TextOption map = new("kbm", "FILE", "A Scala keyboard map for the tuning");
    private readonly NumberOption a4 = new("a4", "HZ", "The pitch of A4", 440);

    public Option[] All => [map, a4];

    public Option MapOption => map;

    public string? MapFile() => map.Given;

    public double A4Hz() => a4.Value switch
    {
        >= 100 and <= 2000 and var hz => hz,
        _ => throw new BadInputException("--a4 must be from 100 to 2000 Hz"),
    };

    public KeyboardMap? Map() =>
        MapFile() is not { } path ? null
        : a4.Given is null ? BadInputException.About(path, () => KeyboardMapFile.Read(path))
        : throw new BadInputException("a keyboard map states its own reference pitch; give --kbm or --a4, not both");

    /// <summary>A tuning of keys has its own pitch, which holds unless another is asked for.</summary>
    public double A4Hz(Tuning? tuning) => a4.Given is null && tuning?.KeysHz?[69] is { } hz ? hz : A4Hz();

    public Keyboard Keyboard(Tuning tuning) =>
        Map() is { } keys ? new(tuning, keys) : new(tuning, A4Hz(tuning));

    /// <summary>Keys have no spelling, so without a map they take one degree each, as in Scala.</summary>
    public Keyboard ForKeys(Tuning tuning) => MapFile() is null && tuning.KeysHz is null
        ? new(tuning, new KeyboardMap { ReferenceHz = A4Hz() })
        : Keyboard(tuning);
}

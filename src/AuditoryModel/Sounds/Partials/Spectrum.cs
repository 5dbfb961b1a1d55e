namespace AuditoryModel;

/// <summary>The partials of a sound.</summary>
public static class Spectrum
{
    /// <summary>The partials of notes, or those found in the loudest stretch of a recording, in order of frequency.</summary>
    /// <exception cref="BadInputException">The sound is silent, or shorter than 0.1 s.</exception>
    public static IReadOnlyList<Partial> Partials(Sound sound) => Loudest(sound, resolves: true);

    /// <summary>
    /// The timbre of a recorded note: its partials within 50 dB of the strongest, as ratios to its pitch, or to its lowest
    /// prominent partial where they imply no pitch.
    /// </summary>
    /// <exception cref="BadInputException">The recording has no partials.</exception>
    public static Timbre ToTimbre(Sound note, string name)
    {
        // A timbre is played as notes, whose values are the same in every revision, so each peak stays one partial.
        var found = Loudest(note, resolves: false);
        if (found.Length == 0)
            throw new BadInputException("has no partials; a timbre needs a recording of one steady note");
        var strongest = found.MaxBy(partial => partial.Amplitude);
        var modes = new Modes(found);
        double lowestHz = modes.Lowest.FrequencyHz;

        // A bell's modes may share a period by chance, far below them all.
        double pitchHz = Pitch.Of(note).FrequencyHz is { } hz && (hz > lowestHz / 1.5 || modes.Support(hz)) ? hz : lowestHz;

        // Hum and rumble lie below the note; a bell's hum tone is an octave under it, and stays, as does any strong mode.
        bool isStrong = modes.Lowest.Amplitude > strongest.Amplitude / 3 && !modes.Support(pitchHz);
        double floorHz = Math.Min(0.45 * pitchHz, isStrong ? 0.9 * lowestHz : pitchHz);
        var partials = found.Where(p => p.Amplitude > strongest.Amplitude / 316 && p.FrequencyHz > floorHz).ToList();
        double fundamentalHz = partials
            .Where(partial => Math.Abs(Cents.FromRatio(partial.FrequencyHz / pitchHz)) < 50)
            .DefaultIfEmpty(new(pitchHz, 0))
            .MaxBy(partial => partial.Amplitude).FrequencyHz;
        return Timbre.FromPartials(
            name, partials.Select(p => (p.FrequencyHz / fundamentalHz, p.Amplitude / strongest.Amplitude)));
    }

    internal static Partial[] List(PartialSet set) =>
        [.. Enumerable.Range(0, set.Count).Select(i => new Partial(set.Hz[i], set.Amplitude[i]))];

    internal static Partial[] Loudest(Sound sound, bool resolves)
    {
        if (sound.Tones is { } tones)
            return List(PartialSet.Of(tones, sound.Level).Merged);
        Partial[] loudest = [];
        double most = 0;
        PartialFrames.Scan(sound, (partials, energy) =>
        {
            if (energy <= most)
                return;
            most = energy;
            loudest = List(partials);
        }, resolves: resolves);
        return loudest;
    }
}

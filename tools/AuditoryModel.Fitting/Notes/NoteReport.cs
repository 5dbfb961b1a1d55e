using AuditoryModel.IO;

namespace AuditoryModel.Fitting;

/// <summary>The figures of docs/notes.md.</summary>
internal static class NoteReport
{
    /// <summary>Each recording in a folder that has a CSV of its notes beside it.</summary>
    public static IEnumerable<(string Name, NoteScore Score)> OfMusic(string folder, Func<Sound, IReadOnlyList<TimedNote>> find)
    {
        string[] files = [.. Directory.GetFiles(folder).Where(file => Path.GetExtension(file) is ".wav" or ".flac").Order()];
        return files.Select(file =>
        {
            var sound = AudioFile.Read(file);
            var played = NoteScore.ReadFrames(Path.ChangeExtension(file, ".csv"), sound.Seconds);
            return (Path.GetFileNameWithoutExtension(file), NoteScore.Of(find(sound), played));
        });
    }

    /// <summary>
    /// For each of Bowling's chords: whether it spans an octave, and whether all its notes are found and no other.
    /// </summary>
    public static (bool SpansOctave, bool IsExact)[] OfBowling(string dataFolder, Func<Sound, IReadOnlyList<TimedNote>> find) =>
        Cores.Map(SoundTable.Read(Path.Combine(dataFolder, "listeners", "bowling2018.csv")), row =>
        {
            double[] played = [.. row.Chord.FrequenciesHz.Select(PitchGrid.MidiOfHz)];
            double[] found = [.. find(row.ToSound()).Select(note => note.Midi)];
            return (played.Max() - played.Min() > 11.9, AllNear(played, found) && AllNear(found, played));

            static bool AllNear(double[] some, double[] others) =>
                some.All(one => others.Any(other => Math.Abs(one - other) <= 0.5));
        });

    /// <summary>The held-out music is rendered with a sound font.</summary>
    public static void Print(string dataFolder, string font)
    {
        var heldOut = Directory.CreateTempSubdirectory();
        try
        {
            HeldOutMusic.Write(dataFolder, font, heldOut.FullName);
            Print(dataFolder, [heldOut.FullName], NoteFinder.Find);
        }
        finally
        {
            heldOut.Delete(recursive: true);
        }
    }

    public static void Print(string dataFolder, string[] musicFolders, Func<Sound, IReadOnlyList<TimedNote>> find)
    {
        string[] folders = [Path.Combine(dataFolder, "music"), .. musicFolders];
        foreach (var (name, score) in folders.SelectMany(folder => OfMusic(folder, find)))
        {
            Console.WriteLine(score.Played > 0
                ? Invariant($"{name,-20} precision {score.Precision:F3}  recall {score.Recall:F3}  F {score.FMeasure:F3}")
                : Invariant($"{name,-20} {score.Found / 100.0:F2} s of notes where none were played"));
        }

        foreach (var chords in OfBowling(dataFolder, find).GroupBy(chord => chord.SpansOctave))
        {
            string kind = chords.Key ? "that span an octave" : "within an octave";
            Console.WriteLine(
                Invariant($"Bowling's chords {kind}: {chords.Count(chord => chord.IsExact)} of {chords.Count()} exact"));
        }
    }
}

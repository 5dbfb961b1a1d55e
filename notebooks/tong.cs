#:project ../src/AuditoryModel.Plots/AuditoryModel.Plots.csproj
#:property PublishAot=false

using AuditoryModel;
using AuditoryModel.Plots;
using Notebooks;

// The paper's tables are this many times what its formulas give. It was fitted to equal temperament's 0.9276.
const double Factor = 2.2942;
var page = new Page("tong", args);
var index = new TriadIndex();
var printed = page.Printed("tong")
    .ConvertAll(row => (Tuning: Temperaments.Find(row[0])!, Keys: Page.Numbers(row[1]), Table4: Page.Numbers(row[2..])));

page.Text($"""
    # Temperaments judged by their triads

    Tong and Tojo, "Music temperaments evaluation based on triads", 2019.

    ## Figure 3: the dissonance of every triad

    Bright valleys lie where two tones form a simple ratio, and the consonant triads where valleys cross.
    """);
var sweep = new Sweep(index.BassHz) { Timbre = index.Timbre };
page.Picture("surface", "The triad surface", CurveFigures.Triads(TriadSurface.Of(sweep, index.Model)));

page.Text($"""
    ## Table 2 and Figure 5: the index in each key

    The paper's values are {Factor} times what its formulas give, for a reason that it does not state. Ours are multiplied
    by that factor in the tables here. Nor does it state the number of partials: five reproduce its values.
    """);
page.Table("Temperament | C major, paper | Ours | Largest difference over 12 keys (%)", printed.Select(FormattableString (row) =>
{
    double[] ours = [.. index.Keys(row.Tuning).Select(key => Factor * key.Value!.Value)];
    return $"{row.Tuning} | {row.Keys[0]:F4} | {ours[0]:F4} | {ours.Zip(row.Keys).Max(cell => 100 * Math.Abs(cell.First / cell.Second - 1)):F2}";
}));
page.Picture(
    "keys", "The index by key",
    TuningFigures.Keys([.. printed.Select(row => row.Tuning).Where((_, i) => i is 2 or 3 or 5 or 6 or 7)], index));

page.Text($"""
    ## Table 4 and Figure 6: consonance against modulation

    Table 3 lists the keys' weights by fifths, and Table 4 gives them to the keys in chromatic order, so that C♯ gets
    the weight of G. The table reproduces only with that slip.
    """);
double[] slipped = [.. Enumerable.Range(0, 12).Select(place => Repertoire.PopularKeys[7 * place % 12])];
var asPrinted = index with { Repertoire = Repertoire.OfKeys(Repertoire.PopularChords, slipped) };
page.Table("Temperament | Mean, paper | With the slip | Corrected | Deviation, paper | With the slip | Corrected",
    printed.Select(FormattableString (row) =>
{
    TuningScore slip = asPrinted.Score(row.Tuning), right = index.Score(row.Tuning);
    string means = Invariant($"{row.Table4[0]:F4} | {Factor * slip.Mean:F4} | {Factor * right.Mean:F4}");
    return $"{row.Tuning} | {means} | {row.Table4[1]:F4} | {Factor * slip.Spread:F4} | {Factor * right.Spread:F4}";
}));

var designer = new TuningDesigner(index);
var werckmeister = index.Score(Temperaments.Find("werckmeister3")!);
var designed = index.Score(designer.Design(new() { MaxSpread = werckmeister.Spread }));
page.Picture("front", "Consonance against modulation",
    TuningFigures.TradeOff([.. printed.Select(row => (row.Tuning, index.Score(row.Tuning)))], designer.Front(), index.Model));
page.Text($"""
    The line is the best that a search finds, without the factor. At Werckmeister III's spread it reaches a mean of
    {designed.Mean:F4}, against his {werckmeister.Mean:F4}.
    """);
return page.Finish();

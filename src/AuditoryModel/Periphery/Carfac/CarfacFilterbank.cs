namespace AuditoryModel;

/// <summary>CARFAC as a stage. Its own hair cells always drive its gain control, whichever ones are read.</summary>
internal sealed record CarfacFilterbank : Filterbank
{
    /// <summary>Twelve time constants of the slowest stage of the gain control.</summary>
    public override double SettlingSeconds => 1.536;

    internal override double ReadoutGain => CarfacDesign.ActivityGain;

    public override IReadOnlyList<double> CentresHz(IReadOnlyList<double> askedHz) => [.. CarfacDesign.PolesHz];

    public override double DelaySeconds(double centreHz) => CarfacDesign.DelaySeconds(centreHz);

    public override FilterbankProcessor Start(IReadOnlyList<double> centresHz)
    {
        const int Step = 64;
        int width = CarfacDesign.PolesHz.Length;
        var stream = new CarfacStream();
        var activity = new float[Step * width];
        return (input, channels) =>
        {
            for (int start = 0; start < input.Length; start += Step)
            {
                int count = Math.Min(Step, input.Length - start);
                var membrane = channels.Slice(start * width, count * width);
                stream.Process(input.Slice(start, count), membrane, activity.AsSpan(0, membrane.Length));
            }
        };
    }

    public override string ToString() => "carfac";
}

namespace AuditoryModel;

/// <summary>The first stage: from pressure in the free field, in units of 20 µPa, to what enters the cochlea.</summary>
public abstract record OuterEar : Stage
{
    /// <summary>The inverted threshold of hearing, as a linear-phase FIR (Skovenborg and Nielsen 2002).</summary>
    public static OuterEar Threshold { get; } = new ThresholdEar();

    /// <summary>Leaves the pressure as it is.</summary>
    public static OuterEar None { get; } = new NoOuterEar();

    /// <summary>By how much the output lags the input, up to 0.25 s. Times in tracks and cochleagrams allow for it.</summary>
    public virtual double DelaySeconds => 0;

    /// <summary>The gain at a frequency, which pitch tracking partly undoes; 1 by default.</summary>
    public virtual double Gain(double hz) => 1;

    /// <summary>Starts a stream.</summary>
    public abstract StageProcessor Start();

    private sealed record ThresholdEar : OuterEar
    {
        public override bool ScalesWithLevel => true;

        public override double SettlingSeconds => (double)EarResponse.Length / SampleRate;

        public override double DelaySeconds => (double)EarResponse.Delay / SampleRate;

        public override double Gain(double hz) => EarResponse.Gain(hz);

        public override StageProcessor Start() => new EarStream().Process;

        public override string ToString() => "threshold";
    }

    private sealed record NoOuterEar : OuterEar
    {
        public override bool ScalesWithLevel => true;

        public override double SettlingSeconds => 0;

        public override StageProcessor Start() => _ => { };

        public override string ToString() => "none";
    }
}

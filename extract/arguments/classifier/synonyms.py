"""Near synonyms, so that what training learns of one word carries over to the rest. No row has a stance of its own."""

SYNONYMS = {
    "FAVOR": """support supportive favor favour favorable favorably endorse endorsement applaud commend praise welcome
        approve approval pleased glad proponent cosponsor""",
    "AGREE": "agree agreement concur concurred accept persuade persuasive convince merit sustain grant",
    "OPPOSE": """oppose opposition opponent object objection against protest criticize criticism quarrel complain
        complaint dispute challenge disapprove""",
    "REFUSE": "disagree decline reject deny overrule refuse dismiss unpersuasive unfounded misplaced mistaken",
    "WORRY": "concern worry fear afraid warn caution doubt question trouble reservations skeptical",
    "ASK": """ask request recommend urge encourage seek sought want wish prefer preferred advocate hope
        pray""",
    "SUGGEST": "suggest",  # by itself, since it may ask for a thing or only claim one
    "SAY": """say said state note argue assert contend claim believe think thought feel felt opine maintain indicate
        wrote observe explain insist allege remark emphasize stress""",
    "OUGHT": "should ought must need",
    "WOULD": "would will could might may",
    "CHANGE": """amend revise modify change alter reword rewrite clarify clarification define specify add insert include
        expand extend extension broaden narrow limit raise lengthen shorten substitute replace exempt exclude exception
        adjust update correct strengthen incorporate alternative instead""",
    "REMOVE": "remove delete strike stricken omit omitted eliminate drop dropped rescind repeal",
    "ABANDON": "withdraw withdrawn withdrawal abandon reconsider defer postpone",
    "KEEP": "retain keep kept preserve remain continue unchanged",
    "ADOPT": "adopt enact enactment pass passage finalize promulgate",
    "GOOD": """good reasonable appropriate sound sensible fair wise proper satisfactory acceptable adequate sufficient
        necessary important vital essential crucial critical valuable useful helpful beneficial excellent overdue
        effective efficient workable practical justified warranted fine better safer consistent balanced positive""",
    "BAD": """bad unreasonable inappropriate unsound unfair unwise improper unsatisfactory unacceptable inadequate
        insufficient unnecessary needless useless unworkable impractical impracticable infeasible impossible unrealistic
        unjustified unwarranted arbitrary capricious unlawful illegal unconstitutional vague ambiguous unclear confusing
        burdensome onerous costly expensive excessive prohibitive undue unduly overly too premature flawed wrong mistake
        dangerous unsafe harmful detrimental inconsistent contrary difficult problematic worse negative adverse
        misleading inaccurate negatively adversely misguided unfortunately complicated restrictive""",
    "STALE": "obsolete outdated outmoded redundant duplicative duplicate antiquated",
    "HARM": """harm hurt injure injury damage danger hazard risk accident burden hardship cost expense delay confusion
        uncertainty problem abuse loss litigation paperwork kill death barrier waste flaw detriment
        threat loophole inequity complexity ambiguity error deficiency""",
    "WORSEN": """undermine weaken impair jeopardize threaten endanger erode destroy ruin cripple stifle chill discourage
        hamper hinder impede deprive violate exceed ignore fail lack lose penalize disrupt conflict contradict
        underestimate circumvent overstep degrade strip""",
    "IMPROVE": """improve improvement help benefit enhance protect ensure promote save streamline simplify modernize
        facilitate enable restore foster empower""",
    "LESSEN": """reduce lessen lower decrease cut prevent avoid minimize diminish alleviate less fewer stop stopped
        end cure mitigate relieve ease solve fix""",
    "CAUSE": "cause create impose increase lead result force invite",
    "VALUE": "safety protection safeguard flexibility clarity certainty efficiency rights transparency",
    "PROPOSAL": "proposal proposed bill legislation measure amendment draft",
    "PRESENT": "present current existing old",
    "PARTY": """commenter commentor comment respondent protestant petitioner intervener witness reviewer association
        stakeholder""",
    "PARTLY": "partly partially partial extent",
    "BUT": "but however although though while nevertheless yet",
    "PROVISO": "if unless provided",
    "THANK": "thank appreciate acknowledge recognize understand grateful",
}

PLEASANT = ("FAVOR", "AGREE", "ADOPT", "GOOD", "IMPROVE", "VALUE")
UNPLEASANT = ("OPPOSE", "REFUSE", "WORRY", "ABANDON", "BAD", "STALE", "HARM", "WORSEN")
DIMINISHING = ("LESSEN", "REMOVE")  # these turn their object round: less harm is good
